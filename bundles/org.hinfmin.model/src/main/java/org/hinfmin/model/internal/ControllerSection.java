package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.Term;
import org.hinfmin.model.internal.equation.Scalar;
import org.jspecify.annotations.Nullable;

/** Reads a controller's order and entries. Each entry that is not fixed becomes a parameter. */
final class ControllerSection {
  private static final List<String> KEYS = List.of("order", "bounds", "AK", "BK", "CK", "DK");
  private static final String FREE = "free";

  /** The optimizer keeps a dense matrix of this order, and each entry is a term of its own. */
  private static final int MOST_ENTRIES = 1000;

  private final YamlValue section;
  private final Map<String, YamlValue> keys;
  private final List<Parameter> parameters;
  private final Map<String, AffineMatrix> matrices = new HashMap<>();

  /** Reads the section, and appends the free entries to the parameters. */
  ControllerSection(YamlValue section, int controls, int measurements, List<Parameter> parameters) {
    this.section = section;
    this.parameters = parameters;
    keys = section.entries(KEYS);
    int order = order();
    if (((long) order + controls) * ((long) order + measurements) > MOST_ENTRIES) {
      throw section.fault(
          "a controller of order "
              + order
              + " with "
              + measurements
              + " inputs and "
              + controls
              + " outputs has more than "
              + MOST_ENTRIES
              + " entries. Lower the order, or use fewer controls or measurements.");
    }
    read("AK", order, order);
    read("BK", order, measurements);
    read("CK", controls, order);
    read("DK", controls, measurements);
  }

  AffineMatrix matrix(String name) {
    return Objects.requireNonNull(matrices.get(name));
  }

  private int order() {
    YamlValue entry = keys.get("order");
    double order = entry == null ? 0 : entry.number();
    if (entry != null && (order < 0 || order != Math.rint(order))) {
      throw entry.fault(
          "the order is the number of the controller's states. Write 0 for static feedback, or 1,"
              + " 2, ...");
    }
    return (int) order;
  }

  private void read(String name, int rows, int columns) {
    YamlValue given = keys.get(name);
    if (given != null && !hasSize(given, rows, columns)) {
      throw given.fault(
          rows * columns == 0
              ? "a controller of order 0 has only DK. Remove " + name + ", or raise the order."
              : name
                  + " must be "
                  + rows
                  + " x "
                  + columns
                  + " here. Write it as a list of rows, as in [[free, 0], [1.5, [0, 5]]].");
    }
    var fixed = new DMatrixSparseCSC(rows, columns, 0);
    var terms = new ArrayList<Term>();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        YamlValue entry = given == null ? null : given.items().get(i).items().get(j);
        boolean ranged = entry != null && (entry.isList() || entry.isMap());
        if (entry == null || ranged || entry.text().equals(FREE)) {
          var unit = new DMatrixSparseCSC(rows, columns, 1);
          unit.set(i, j, 1);
          terms.add(
              new Term(declare(name + "_" + (i + 1) + "_" + (j + 1), ranged ? entry : null), unit));
        } else if (entry.number() != 0) {
          fixed.set(i, j, entry.number());
        }
      }
    }
    terms.add(new Term(Scalar.constant(1), fixed));
    matrices.put(name, new AffineMatrix(rows, columns, terms));
  }

  private static boolean hasSize(YamlValue matrix, int rows, int columns) {
    return matrix.isList()
        && matrix.items().size() == rows
        && matrix.items().stream().allMatch(row -> row.isList() && row.items().size() == columns);
  }

  private Scalar declare(String name, @Nullable YamlValue range) {
    if (parameters.stream().anyMatch(other -> other.name().equals(name))) {
      throw section.fault(
          "'"
              + name
              + "' names both a parameter and an entry of the controller. Rename the parameter.");
    }
    parameters.add(ParameterEntries.readGain(name, range, keys.get("bounds")));
    return Scalar.parameter(parameters.size() - 1);
  }
}
