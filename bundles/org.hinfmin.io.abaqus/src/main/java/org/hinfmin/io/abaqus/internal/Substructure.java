package org.hinfmin.io.abaqus.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Head;
import org.hinfmin.io.Item;
import org.hinfmin.io.Items;
import org.hinfmin.io.Symmetry;
import org.hinfmin.io.TextInput;

/** The full matrices of one user element, as *SUBSTRUCTURE MATRIX OUTPUT writes them. */
final class Substructure {
  private static final Pattern MATRIX = Pattern.compile("\\*MATRIX,TYPE=([A-Z]+).*");

  private Substructure() {}

  /** The matrices, named by their types: STIFFNESS, MASS. */
  static List<Variable> read(Path file) throws IOException {
    var items = new Items();
    boolean symmetric = true;
    int elements = 0;
    int order = -1;
    try (var in = new TextInput(file)) {
      in.partWordsAt(",");
      while (in.nextWord("")) {
        String line = Head.plain(in.restOfLine()).toUpperCase(Locale.ROOT).replaceAll("\\s", "");
        Matcher matrix = MATRIX.matcher(line);
        if (line.startsWith("*USERELEMENT")) {
          symmetric = !line.contains("UNSYM");
          if (++elements > 1) {
            throw in.fault(
                "the file holds the matrices of several elements. Have Abaqus assemble them, with"
                    + " *MATRIX GENERATE and *MATRIX OUTPUT.");
          }
        } else if (matrix.matches()) {
          items.admit(0);
          Item.Leaf found = readMatrix(in, symmetric, order);
          order = found.variable().matrix().orElseThrow().numRows;
          items.put(matrix.group(1), found);
        }
      }
      if (order < 0) {
        throw in.cutShort("its first *MATRIX");
      }
    }
    return items.variables();
  }

  /** Entries come column by column; those of a symmetric matrix down to the diagonal. */
  private static Item.Leaf readMatrix(TextInput in, boolean symmetric, int knownOrder)
      throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    while (in.nextWord("") && in.peek() != '*') {
      numbers.add(Layout.value(in));
    }
    double[] values = numbers.build().toArray();
    int order = (int) Math.sqrt((symmetric ? 2.0 : 1.0) * values.length);
    if (values.length != (symmetric ? order * (order + 1L) / 2 : (long) order * order)
        || (knownOrder >= 0 && order != knownOrder)) {
      throw in.fault(
          "the "
              + values.length
              + " numbers above do not make a matrix of the element. The file may be cut short;"
              + " write it again.");
    }
    var entries = new Entries();
    int p = 0;
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < (symmetric ? j + 1 : order); i++) {
        entries.add(i, j, values[p++]);
      }
    }
    return symmetric
        ? entries.mirrored(order, Symmetry.SYMMETRIC).orElseThrow()
        : entries.toMatrix(order, order);
  }
}
