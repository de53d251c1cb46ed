package org.hinfmin.io.abaqus.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Head;
import org.hinfmin.io.Item;
import org.hinfmin.io.Symmetry;
import org.hinfmin.io.TextInput;

/**
 * A matrix whose rows and columns are named by node and degree of freedom, and numbered in that
 * order.
 */
final class NodalMatrix {
  private static final Pattern BESIDE_STIFFNESS =
      Pattern.compile("(.*_)(?:MASS|DMPV|DMPS)(\\d+\\.mtx)");
  private static final int FREEDOMS = 1000;

  /**
   * The index by first appearance, of each node times {@link #FREEDOMS} plus its degree of freedom.
   */
  private final Map<Long, Integer> seen = new HashMap<>();

  private NodalMatrix() {}

  /** The matrix, and "dofs": the node and degree of freedom of each of its rows. */
  static List<Variable> read(Path file) throws IOException {
    var reader = new NodalMatrix();
    var entries = new Entries();
    boolean symmetric = reader.readEntries(file, entries);
    // Abaqus leaves out rows without mass or damping, so the stiffness must supply the numbering.
    Matcher name = BESIDE_STIFFNESS.matcher(String.valueOf(file.getFileName()));
    if (name.matches()) {
      Path stiffness = file.resolveSibling(name.group(1) + "STIF" + name.group(2));
      if (Files.isRegularFile(stiffness) && Layout.of(Head.of(stiffness)) == Layout.NODES) {
        reader.readEntries(stiffness, new Entries());
      }
    }
    int order = reader.seen.size();
    var numbers = new int[order];
    var labels = new Entries();
    int row = 0;
    for (Map.Entry<Long, Integer> label : new TreeMap<>(reader.seen).entrySet()) {
      labels.add(row, 0, (double) Math.floorDiv(label.getKey(), FREEDOMS));
      labels.add(row, 1, Math.floorMod(label.getKey(), FREEDOMS));
      numbers[label.getValue()] = row++;
    }
    entries.renumber(numbers);
    // If some entry is given on both sides of the diagonal, the matrix is given in full.
    Item.Leaf matrix = symmetric ? entries.mirrored(order, Symmetry.SYMMETRIC).orElse(null) : null;
    return List.of(
        (matrix == null ? entries.toMatrix(order, order) : matrix).variable(),
        labels.toMatrix(order, 2).variable().named("dofs"));
  }

  /** Tells whether the file may hold one triangle of a symmetric matrix. */
  private boolean readEntries(Path file, Entries entries) throws IOException {
    boolean symmetric = true;
    boolean begun = false;
    try (var in = new TextInput(file)) {
      in.partWordsAt(",");
      while (in.nextWord("")) {
        if (in.peek() != '*') {
          entries.add(index(in), index(in), Layout.lastValue(in));
          begun = true;
          continue;
        }
        String keyword = Head.plain(in.restOfLine()).toUpperCase(Locale.ROOT).replaceAll("\\s", "");
        if (!keyword.startsWith("**")
            && (begun || keyword.contains("SCALEFACTOR") || keyword.contains("INPUT="))) {
          throw in.fault(
              "only one matrix is read from a file, with its entries in place and no scale factor."
                  + " Keep just those entries.");
        }
        symmetric &= keyword.startsWith("**") || !keyword.contains("=UNSYMMETRIC");
      }
    }
    return symmetric;
  }

  private int index(TextInput in) throws IOException {
    long label =
        in.whole("the node", -Integer.MAX_VALUE, Integer.MAX_VALUE) * FREEDOMS
            + in.whole("the degree of freedom", 0, FREEDOMS - 1);
    Integer known = seen.putIfAbsent(label, seen.size());
    return known == null ? seen.size() - 1 : known;
  }
}
