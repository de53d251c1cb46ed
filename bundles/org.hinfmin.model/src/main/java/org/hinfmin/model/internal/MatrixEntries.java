package org.hinfmin.model.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.model.MatrixReference;
import org.hinfmin.model.internal.equation.Spelling;

/** Reads the matrix that an entry of a model file gives: inline, or as {@code file#variable}. */
final class MatrixEntries {
  private static final Pattern SPACED_SIGN = Pattern.compile("\\S\\s++[+-]\\S");

  private final DataFiles data;

  MatrixEntries(DataFiles data) {
    this.data = data;
  }

  DMatrixSparseCSC read(YamlValue entry) {
    if (entry.isList()) {
      return inline(entry);
    }
    String reference = entry.text().strip();
    return entry.placing(() -> referenced(entry.file(), reference));
  }

  private static DMatrixSparseCSC inline(YamlValue entry) {
    List<YamlValue> rows = entry.items();
    if (rows.isEmpty() || !rows.stream().allMatch(YamlValue::isList)) {
      throw entry.fault(
          "a matrix is a list of rows. Write [[1, 2]] for a row and [[1], [2]] for a column.");
    }
    int columns = rows.get(0).items().size();
    var entries = new DMatrixSparseTriplet(rows.size(), columns, 0);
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
        // In YAML, [1 -2] is one entry, which would silently come out as -1.
        if (SPACED_SIGN.matcher(row.get(j).text()).find()) {
          throw row.get(j)
              .fault(
                  "'"
                      + row.get(j).text()
                      + "' could be one entry or several. Put commas between entries.");
        }
        double value = row.get(j).number();
        if (value != 0) {
          entries.addItem(i, j, value);
        }
      }
    }
    return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
  }

  private DMatrixSparseCSC referenced(Path model, String text) {
    MatrixReference reference = MatrixReference.parse(model, text);
    Path file = reference.file();
    String name = reference.name();
    List<Variable> variables = data.read(file);
    Optional<Variable> found = reference.find(variables);
    if (found.isPresent()) {
      return DataFiles.usable(file, found.get());
    }
    List<String> names =
        variables.stream().filter(each -> each.matrix().isPresent()).map(Variable::name).toList();
    throw new InputException(
        file
            + (name.isEmpty()
                ? " holds " + variables.size() + " variables. Name one, as in " + text + "#NAME. "
                : " has no matrix '" + name + "'. ")
            + Spelling.suggest(name, names));
  }
}
