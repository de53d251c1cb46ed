package org.hinfmin.io.matlab.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.Variable;

/** Reads arrays, and flattens structs and cells into variables named as MATLAB would index them. */
final class ArrayReader {
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int CHAR = 4;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int FUNCTION = 16;
  private static final int OPAQUE = 17;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int LOGICAL_FLAG = 0x200;

  private static final int LARGEST_DIMENSION = 100_000_000;
  private static final int DEEPEST = 32;
  private static final int MOST_VARIABLES = 100_000;
  private static final int LONGEST_NAME = 4096;
  private static final String OBJECT =
      "a MATLAB object; for an ss model, save the result of [A,B,C,D,E] = dssdata(sys)";

  private final List<Variable> variables = new ArrayList<>();
  private int arrays;

  List<Variable> variables() {
    return variables;
  }

  void readVariable(Elements content) throws IOException {
    read(content, "", 0);
  }

  private void read(Elements content, String path, int depth) throws IOException {
    if (depth > DEEPEST || ++arrays > MOST_VARIABLES) {
      throw new Damage(
          "it has more than "
              + MOST_VARIABLES
              + " arrays, or they are nested more than "
              + DEEPEST
              + " deep");
    }
    if (content.remaining() == 0) {
      variables.add(Variable.of(path, new DMatrixSparseCSC(0, 0, 0)));
      return;
    }
    int flags = content.numbers().whole(0, Integer.MAX_VALUE, "an array's class");
    int kind = flags & 0xFF;
    // An opaque object has no dimensions, so its name comes first.
    Numbers dimensions = content.numbers();
    Numbers label = kind == OPAQUE ? dimensions : content.numbers();
    String name = depth == 0 ? label.text(0, Math.min(label.count(), LONGEST_NAME)) : path;
    if (kind == CELL) {
      for (long i = 1, count = count(dimensions); i <= count; i++) {
        String element = name + "{" + i + "}";
        content.array(cell -> read(cell, element, depth + 1));
      }
    } else if (kind == STRUCT) {
      readStruct(content, name, count(dimensions), depth);
    } else if (kind >= SPARSE && kind <= LAST_NUMERIC) {
      variables.add(readMatrix(content, name, flags, dimensions));
    } else if (kind == CHAR) {
      Numbers codes = content.numbers();
      var text = new StringBuilder();
      for (int i = 0; i < codes.count(); i++) {
        text.append((char) codes.get(i));
      }
      variables.add(Variable.ofText(name, text.toString()));
    } else if (kind == FUNCTION) {
      int first = variables.size();
      content.array(parts -> read(parts, "", depth + 1));
      List<Variable> parts = variables.subList(first, variables.size());
      String text =
          parts.stream()
              .filter(part -> part.name().equals(".function_handle.function"))
              .flatMap(part -> part.text().stream())
              .findFirst()
              .orElse("");
      parts.clear();
      variables.add(
          Variable.ofFunction(name, "@" + text.substring(text.indexOf('@') + 1), List.of()));
    } else {
      variables.add(Variable.other(name, OBJECT));
    }
  }

  private void readStruct(Elements content, String name, long count, int depth) throws IOException {
    int width = content.numbers().whole(0, LONGEST_NAME, "the length of a field name");
    Numbers names = content.numbers();
    int fields = width == 0 ? 0 : names.count() / width;
    for (long i = 1; i <= count && fields > 0; i++) {
      for (int field = 0; field < fields; field++) {
        String path =
            (count == 1 ? name : name + "(" + i + ")") + "." + names.text(field * width, width);
        content.array(value -> read(value, path, depth + 1));
      }
    }
  }

  private static long count(Numbers dimensions) throws Damage {
    long count = 1;
    for (int i = 0; i < dimensions.count(); i++) {
      count =
          Math.min(
              count * dimensions.whole(i, LARGEST_DIMENSION, "a dimension"), Integer.MAX_VALUE);
    }
    return count;
  }

  private static Variable readMatrix(Elements content, String name, int flags, Numbers dimensions)
      throws IOException {
    if ((flags & COMPLEX_FLAG) != 0) {
      return Variable.other(name, "a complex matrix");
    }
    if (dimensions.count() > 2) {
      return Variable.other(name, "an array with " + dimensions.count() + " dimensions");
    }
    int rows = dimensions.whole(0, LARGEST_DIMENSION, "the number of rows");
    int columns = dimensions.whole(1, LARGEST_DIMENSION, "the number of columns");
    return Variable.of(
        name,
        (flags & 0xFF) == SPARSE
            ? Matrices.sparse(rows, columns, content, (flags & LOGICAL_FLAG) != 0)
            : Matrices.dense(rows, columns, content.numbers()));
  }
}
