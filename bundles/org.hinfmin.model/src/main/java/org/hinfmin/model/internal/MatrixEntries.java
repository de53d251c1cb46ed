package org.hinfmin.model.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.model.internal.equation.Spelling;

/** Reads the matrix that an entry of a model file gives: inline, or as {@code file#variable}. */
final class MatrixEntries {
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
        if (row.get(j).text().matches(".*\\S\\s+[+-][^\\s].*")) {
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

  private DMatrixSparseCSC referenced(Path model, String reference) {
    int hash = reference.lastIndexOf('#');
    boolean whole = hash < 0 || Files.isRegularFile(locate(model, reference));
    Path file = locate(model, whole ? reference : reference.substring(0, hash));
    List<Variable> variables = data.read(file);
    List<String> names =
        variables.stream().filter(found -> found.matrix().isPresent()).map(Variable::name).toList();
    if (whole) {
      if (variables.size() != 1) {
        throw new InputException(
            file
                + " holds "
                + variables.size()
                + " variables. Name one, as in "
                + reference
                + "#NAME. "
                + Spelling.suggest("", names));
      }
      return DataFiles.usable(file, variables.get(0));
    }
    String name = reference.substring(hash + 1).replace(" ", "");
    return DataFiles.usable(
        file,
        variables.stream()
            .filter(variable -> variable.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        file + " has no matrix '" + name + "'. " + Spelling.suggest(name, names))));
  }

  /** A model written on Windows may part its folders with backslashes. */
  private static Path locate(Path model, String relative) {
    try {
      return model.resolveSibling(relative.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException(
          "'" + relative + "' is no file name here (" + e.getReason() + "). Rename the file.", e);
    }
  }
}
