package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Controller;
import org.hinfmin.model.Interconnection;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.ScalarMatrix;
import org.jspecify.annotations.Nullable;

/** Reads a controller's order and entries. Each entry that is not fixed becomes a parameter. */
public final class ControllerSection {
  private static final List<String> KEYS =
      List.of("pid", "order", "bounds", "AK", "BK", "CK", "DK");
  private static final String FREE = "free";

  /** The optimizer keeps a dense matrix of this order, and each entry is a term of its own. */
  private static final int MOST_ENTRIES = 1000;

  private final YamlValue section;
  private final Map<String, YamlValue> keys;
  private final List<Parameter> parameters;
  private final Map<String, AffineMatrix> matrices = new HashMap<>();

  /**
   * The loop round a plant whose last ports are the controller's. Its free entries follow the
   * plant's parameters.
   */
  public static ParametricSystem close(
      YamlValue section, ParametricSystem plant, int controls, int measurements) {
    var parameters = new ArrayList<>(plant.parameters());
    Controller controller = read(section, controls, measurements, parameters);
    if (plant.sampleTime().isPresent() && !controller.pids().isEmpty()) {
      throw section.fault(
          "a PID controller works in continuous time. Remove the sample time, or choose a"
              + " controller with an order.");
    }
    return controller.close(Interconnection.withParameters(plant, parameters));
  }

  private static Controller read(
      YamlValue section, int controls, int measurements, List<Parameter> parameters) {
    YamlValue pid = section.entries(KEYS).get("pid");
    if (pid != null) {
      return PidSection.read(section, pid, controls, measurements, parameters);
    }
    var entries = new ControllerSection(section, controls, measurements, parameters);
    return new Controller(
        entries.matrix("AK"),
        entries.matrix("BK"),
        entries.matrix("CK"),
        entries.matrix("DK"),
        List.of());
  }

  private ControllerSection(
      YamlValue section, int controls, int measurements, List<Parameter> parameters) {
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

  private AffineMatrix matrix(String name) {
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
    var matrix = new ScalarMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        YamlValue entry = given == null ? null : given.items().get(i).items().get(j);
        matrix.put(
            i, j, 1, value(name + "_" + (i + 1) + "_" + (j + 1), entry, section, parameters));
      }
    }
    matrices.put(name, matrix.sum());
  }

  private static boolean hasSize(YamlValue matrix, int rows, int columns) {
    return matrix.isList()
        && matrix.items().size() == rows
        && matrix.items().stream().allMatch(row -> row.isList() && row.items().size() == columns);
  }

  /**
   * An entry's number, or else a new parameter, which is free unless the entry or the section gives
   * a range.
   */
  static Scalar value(
      String name, @Nullable YamlValue entry, YamlValue section, List<Parameter> parameters) {
    boolean ranged = entry != null && (entry.isList() || entry.isMap());
    if (entry != null && !ranged && !entry.text().equals(FREE)) {
      return Scalar.constant(entry.number());
    }
    if (parameters.stream().anyMatch(other -> other.name().equals(name))) {
      throw section.fault(
          "'"
              + name
              + "' names both a parameter and an entry of the controller. Rename the parameter.");
    }
    parameters.add(
        ParameterEntries.readGain(name, ranged ? entry : null, section.entries().get("bounds")));
    return Scalar.parameter(parameters.size() - 1);
  }
}
