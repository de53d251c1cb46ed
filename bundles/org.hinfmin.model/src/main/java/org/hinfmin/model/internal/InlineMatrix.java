package org.hinfmin.model.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.model.CoefficientText;
import org.hinfmin.model.internal.equation.Equation;

/** Reads a matrix that is written out in a model file, as a list of rows or as in MATLAB. */
final class InlineMatrix {
  private static final Pattern SPACED_SIGN = Pattern.compile("[^\\s*/^(,+−–-]\\s++[+−–-]\\S");
  private static final Pattern UNIT = Pattern.compile("(?<![\\w.])i\\b");
  private static final Pattern MAY_BE_COMPLEX = Pattern.compile("(?<!\\p{L})[ij]\\b");

  private final boolean declaresI;

  InlineMatrix(boolean declaresI) {
    this.declaresI = declaresI;
  }

  /** The real part and, unless that is all, the imaginary part. */
  List<DMatrixSparseCSC> read(YamlValue entry) {
    List<List<YamlValue>> rows = rows(entry);
    int columns = rows.get(0).size();
    var real = new DMatrixSparseTriplet(rows.size(), columns, 0);
    var imaginary = new DMatrixSparseTriplet(rows.size(), columns, 0);
    for (int i = 0; i < rows.size(); i++) {
      List<YamlValue> row = rows.get(i);
      if (row.size() != columns || columns == 0) {
        throw (row.isEmpty() ? entry : row.get(0))
            .fault(
                "row "
                    + (i + 1)
                    + " has "
                    + row.size()
                    + " entries and row 1 has "
                    + columns
                    + ". Give all rows the same, nonzero length.");
      }
      for (int j = 0; j < columns; j++) {
        Complex value = number(row.get(j));
        if (value.re() != 0) {
          real.addItem(i, j, value.re());
        }
        if (value.im() != 0) {
          imaginary.addItem(i, j, value.im());
        }
      }
    }
    return (imaginary.nz_length == 0 ? Stream.of(real) : Stream.of(real, imaginary))
        .map(part -> DConvertMatrixStruct.convert(part, (DMatrixSparseCSC) null))
        .toList();
  }

  private Complex number(YamlValue entry) {
    String text = entry.text();
    // In YAML, [1 -2] is one entry, which would silently come out as -1.
    if (SPACED_SIGN.matcher(text).find()) {
      throw entry.fault(
          "'" + text + "' could be one entry or several. Put commas between entries.");
    }
    if (declaresI && UNIT.matcher(text).find()) {
      throw entry.fault(
          "the model declares 'i', but an entry must be constant. Write 1i for the imaginary"
              + " unit, or multiply a matrix by i in an equation.");
    }
    if (!MAY_BE_COMPLEX.matcher(text).find()) {
      return Complex.real(entry.number());
    }
    return entry.placing(() -> complex(text));
  }

  private static Complex complex(String text) {
    Coefficient value = CoefficientText.parse(text, List.of());
    if (!(value instanceof ComplexCoefficient complex) || complex.dependsOnS()) {
      return Complex.real(Equation.constant(text));
    }
    Complex number = complex.value(new double[0], Complex.ZERO);
    if (!number.isFinite()) {
      throw new InputException(
          "'" + Equation.abbreviate(text) + "' is not finite. Check each division and log.");
    }
    return number;
  }

  static List<List<YamlValue>> rows(YamlValue entry) {
    List<List<YamlValue>> rows = List.of();
    if (MatlabRows.isOne(entry.node())) {
      rows =
          entry.placing(() -> MatlabRows.rows(MatlabRows.text(entry.node()))).stream()
              .map(row -> row.stream().map(entry::part).toList())
              .toList();
    } else if (entry.items().stream().allMatch(YamlValue::isList)) {
      rows = entry.items().stream().map(YamlValue::items).toList();
    }
    if (rows.isEmpty()) {
      throw entry.fault(
          "a matrix is a list of rows. Write [[1, 2], [3, 4]], or as in MATLAB [1 2; 3 4].");
    }
    return rows;
  }
}
