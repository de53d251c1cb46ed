package org.hinfmin.model.internal;

import org.hinfmin.api.InputException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Refuses YAML that would take far more time or memory than its size suggests. */
final class YamlLimits {
  /** An entry in a row of a matrix in a section is at level 4. */
  private static final int DEEPEST = 32;

  /** Characters that aliases may add. */
  private static final int MOST_REPEATED = 1_000_000;

  /** What the parser keeps for a value, doubled, since a nearly full heap crawls. */
  private static final int BYTES_PER_VALUE = 800;

  private final String file;
  private long allowance;

  private YamlLimits(String file, long allowance) {
    this.file = file;
    this.allowance = allowance;
  }

  /** Before parsing. */
  static void checkText(String file, String text) {
    long values = 0;
    for (int p = 0; p < text.length(); p++) {
      char next = text.charAt(p);
      values +=
          next == ',' || next == '[' || next == ':' || (next == '-' && text.startsWith("- ", p))
              ? 1
              : 0;
    }
    if (values * BYTES_PER_VALUE > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          (file.isEmpty() ? "The text" : file)
              + " has about "
              + values
              + " values, too many for Java's memory. Put large matrices into data files.");
    }
  }

  /** After parsing, when an alias is still only a second reference to its node. */
  static void checkNodes(String file, Node root, int characters) {
    new YamlLimits(file, 2L * characters + MOST_REPEATED).visit(root, 0);
  }

  private void visit(Node node, int depth) {
    allowance -= node instanceof ScalarNode scalar ? 1 + scalar.getValue().length() : 1;
    if (allowance < 0 || depth > DEEPEST) {
      throw new YamlValue(file, "", node)
          .fault(
              allowance < 0
                  ? "aliases (*name) repeat more than "
                      + MOST_REPEATED
                      + " characters. Declare a matrix once, and use its name."
                  : "lists or aliases are nested more than "
                      + DEEPEST
                      + " deep. A matrix needs two levels.");
    }
    if (node instanceof SequenceNode sequence) {
      for (Node item : sequence.getValue()) {
        visit(item, depth + 1);
      }
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        visit(entry.getKeyNode(), depth + 1);
        visit(entry.getValueNode(), depth + 1);
      }
    }
  }
}
