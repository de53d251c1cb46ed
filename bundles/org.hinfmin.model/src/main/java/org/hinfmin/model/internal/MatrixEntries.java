package org.hinfmin.model.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.model.CoefficientText;
import org.hinfmin.model.MatrixReference;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Spelling;

/** Reads the matrix that an entry of a model file gives: inline, or as {@code file#variable}. */
final class MatrixEntries {
  private static final Pattern SPACED_SIGN = Pattern.compile("\\S\\s++[+−–-]\\S");
  private static final Pattern UNIT = Pattern.compile("(?<![\\w.])i\\b");
  private static final Pattern MAY_BE_COMPLEX = Pattern.compile("(?<!\\p{L})[ij]\\b");

  private final Path model;
  private final DataFiles data;
  private final boolean declaresI;

  MatrixEntries(Path model, DataFiles data, boolean declaresI) {
    this.model = model;
    this.data = data;
    this.declaresI = declaresI;
  }

  /** The real part and, unless that is all, the imaginary part. */
  List<DMatrixSparseCSC> read(YamlValue entry) {
    if (entry.isList()) {
      return inline(entry);
    }
    String reference = entry.text().strip();
    return entry.placing(() -> referenced(reference));
  }

  private List<DMatrixSparseCSC> inline(YamlValue entry) {
    List<YamlValue> rows = entry.items();
    if (rows.isEmpty() || !rows.stream().allMatch(YamlValue::isList)) {
      throw entry.fault(
          "a matrix is a list of rows. Write [[1, 2]] for a row and [[1], [2]] for a column.");
    }
    int columns = rows.get(0).items().size();
    var real = new DMatrixSparseTriplet(rows.size(), columns, 0);
    var imaginary = new DMatrixSparseTriplet(rows.size(), columns, 0);
    for (int i = 0; i < rows.size(); i++) {
      List<YamlValue> row = rows.get(i).items();
      if (row.size() != columns || columns == 0) {
        throw rows.get(i)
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

  private List<DMatrixSparseCSC> referenced(String text) {
    MatrixReference reference = MatrixReference.parse(model, text);
    Path file = reference.file();
    String name = reference.name();
    List<Variable> variables = data.read(file);
    Optional<Variable> found = reference.find(variables);
    if (found.isPresent()) {
      return DataFiles.usable(file, found.get());
    }
    List<String> names =
        variables.stream().filter(each -> !each.parts().isEmpty()).map(Variable::name).toList();
    throw new InputException(
        file
            + (name.isEmpty()
                ? " holds " + variables.size() + " variables. Name one, as in " + text + "#NAME. "
                : " has no matrix '" + name + "'. ")
            + Spelling.suggest(name, names));
  }
}
