package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.model.internal.equation.Axis;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.MatrixSum;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Spelling;
import org.hinfmin.model.internal.equation.Value;

/** A model's parameters and matrices, and the values of equations in their names. */
final class Declarations {
  /** As in exp(-tau*s). */
  private static final Pattern DELAY = Pattern.compile("exp\\(\\s*-[^()]{0,80}\\bs\\b");

  private final MatrixEntries matrixEntries;
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Variable> matrices = new ArrayList<>();
  private final Map<String, Value> names = new LinkedHashMap<>();
  private final Set<String> faulty = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Declarations(MatrixEntries matrixEntries) {
    this.matrixEntries = matrixEntries;
  }

  /** The name is declared even if the range is faulty, so that equations can still be judged. */
  void addParameter(String name, YamlValue entry) {
    declare(name, entry, Scalar.parameter(parameters.size()));
    parameters.add(ParameterEntries.read(name, entry));
  }

  void addMatrix(String name, YamlValue entry) {
    faulty.add(name);
    if (PortEntry.isOne(entry)
        && faulty.contains(PortEntry.read(entry).host())
        && !PortEntry.read(entry).host().equals(name)) {
      return;
    }
    MatrixEntries.Read read =
        PortEntry.isOne(entry) ? port(PortEntry.read(entry)) : matrixEntries.read(entry);
    List<DMatrixSparseCSC> parts = read.parts();
    declare(name, entry, read.named(name));
    warnings.addAll(read.notes());
    matrices.add(
        parts.size() == 1
            ? Variable.of(name, parts.get(0))
            : Variable.ofComplex(name, parts.get(0), parts.get(1)));
    faulty.remove(name);
  }

  private MatrixEntries.Read port(PortEntry port) {
    if (!(names.get(port.host()) instanceof MatrixSum host)) {
      throw port.of()
          .fault(
              "'"
                  + Equation.abbreviate(port.host())
                  + "' is no matrix of this model. "
                  + Spelling.suggest(port.host(), matrices.stream().map(Variable::name).toList()));
    }
    DMatrixSparseCSC columns = port.columns(host.rowAxis());
    return new MatrixEntries.Read(
        List.of(columns),
        host.rowAxis(),
        Axis.plain(columns.numCols),
        port.doubt(host.rowAxis()).stream().toList());
  }

  private void declare(String name, YamlValue entry, Value value) {
    if (!Equation.isName(name)) {
      throw entry.fault(
          "'"
              + name
              + "' cannot stand in an equation. Use letters, digits and _, beginning with a"
              + " letter.");
    }
    if (names.put(name, value) != null) {
      throw entry.fault("'" + name + "' names both a parameter and a matrix. Rename one of them.");
    }
  }

  /** Whether an entry mentions no matrix that is faulty, and so can be judged. */
  boolean canEvaluate(YamlValue entry) {
    return faulty.isEmpty()
        || entry.isList()
        || Arrays.stream(entry.text().split("[^\\p{L}\\p{N}_]+", -1)).noneMatch(faulty::contains);
  }

  /** The value of an equation or an inline matrix. */
  Value evaluate(YamlValue entry) {
    if (entry.isList()) {
      return matrixEntries.read(entry).named(entry.key());
    }
    String text = entry.text();
    if (names.containsKey("s") && DELAY.matcher(text).find()) {
      warnings.add(
          "The model declares 's', so "
              + entry.key()
              + " holds no delay. To use the Laplace"
              + " variable, give the declared 's' another name.");
    }
    return entry.placing(() -> Equation.evaluate(text, names, used));
  }

  /** The value of an equation that must not be a matrix. */
  Scalar scalar(YamlValue entry) {
    if (evaluate(entry) instanceof Scalar scalar) {
      return scalar;
    }
    throw entry.fault("this is a matrix. Write a number, or an equation in the parameters.");
  }

  /**
   * Lets later equations name a controller's gains, which follow the declared parameters in this
   * list.
   */
  void addGains(List<Parameter> all) {
    for (Parameter gain : all.subList(parameters.size(), all.size())) {
      names.putIfAbsent(gain.name(), Scalar.parameter(parameters.size()));
      used.add(gain.name());
      parameters.add(gain);
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<Parameter> parameters() {
    return parameters;
  }

  List<Variable> matrices() {
    return matrices;
  }

  /** What looks like a slip, once all equations have been evaluated. */
  List<String> warnings() {
    return Stream.concat(
            parameters.stream()
                .filter(parameter -> !used.contains(parameter.name()))
                .map(
                    parameter ->
                        "The parameter '" + parameter.name() + "' appears in no equation."),
            warnings.stream())
        .toList();
  }
}
