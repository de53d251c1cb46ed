package org.hinfmin.model.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.MatrixSum;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Value;
import org.jspecify.annotations.Nullable;

/** Reads the sections of a .hinf file. */
public final class ModelFile {
  private static final String FORMAT = "1";
  private static final List<String> SECTIONS =
      List.of("format", "name", "parameters", "matrices", "system", "sample-time", "solver");
  private static final List<String> NOT_YET = List.of("structure", "plant", "controller");
  private static final List<String> PARAMETER_KEYS =
      List.of("min", "max", "start", "scale", "unit");

  private final Path file;
  private final DataFiles data;
  private final MatrixEntries matrixEntries;
  private final List<Option<?>> declared;
  private final Map<String, Value> names = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  public ModelFile(Path file, DataFiles data, List<Option<?>> declared) {
    this.file = file;
    this.data = data;
    this.matrixEntries = new MatrixEntries(data);
    this.declared = declared;
  }

  public Model read() {
    Map<String, YamlValue> sections = sections(YamlFile.read(file));
    var parameters = new ArrayList<Parameter>();
    entriesOf(sections.get("parameters"))
        .forEach(
            (name, entry) -> {
              declare(name, entry, Scalar.parameter(parameters.size()));
              parameters.add(parameter(name, entry));
            });
    Options options = options(sections.get("solver"));
    var matrices = new ArrayList<Variable>();
    entriesOf(sections.get("matrices"))
        .forEach(
            (name, entry) -> {
              DMatrixSparseCSC matrix = matrixEntries.read(entry);
              declare(name, entry, MatrixSum.of(name, matrix));
              matrices.add(Variable.of(name, matrix));
            });
    ParametricSystem system =
        withSampleTime(system(sections.get("system"), parameters), sections.get("sample-time"));
    List<String> warnings =
        parameters.stream()
            .filter(parameter -> !used.contains(parameter.name()))
            .map(parameter -> "The parameter '" + parameter.name() + "' appears in no equation.")
            .toList();
    YamlValue name = sections.get("name");
    return new LoadedModel(
        name == null ? String.valueOf(file.getFileName()) : name.text(),
        system,
        matrices,
        Stream.concat(Stream.of(file), data.filesRead().stream()).toList(),
        options,
        warnings);
  }

  private Map<String, YamlValue> sections(YamlValue root) {
    Map<String, YamlValue> sections = root.entries();
    YamlValue format = sections.get("format");
    if (format == null) {
      throw root.fault(
          "the format version is missing. Begin the file with 'format: " + FORMAT + "'.");
    }
    if (!format.text().equals(FORMAT)) {
      throw format.fault(
          "this HinfMin reads format "
              + FORMAT
              + ", not '"
              + format.text()
              + "'. Use a newer HinfMin.");
    }
    for (String section : NOT_YET) {
      YamlValue entry = sections.get(section);
      if (entry != null) {
        throw entry.fault(
            "this HinfMin does not read '"
                + section
                + "'. Write the model in first-order form under 'system'.");
      }
    }
    return root.entries(SECTIONS);
  }

  private static Map<String, YamlValue> entriesOf(@Nullable YamlValue section) {
    return section == null ? Map.of() : section.entries();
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

  private static Parameter parameter(String name, YamlValue entry) {
    if (entry.isList() && entry.items().size() == 2) {
      return ranged(name, entry, entry.items().get(0), entry.items().get(1));
    }
    Map<String, YamlValue> keys = entry.isMap() ? entry.entries(PARAMETER_KEYS) : Map.of();
    YamlValue min = keys.get("min");
    YamlValue max = keys.get("max");
    if (min == null || max == null) {
      throw entry.fault(
          "'"
              + name
              + "' needs two bounds. Write [0.5, 2] or {min: 0.5, max: 2}, with decimal points.");
    }
    Parameter parameter = ranged(name, entry, min, max);
    for (Map.Entry<String, YamlValue> key : keys.entrySet()) {
      parameter = withDetail(parameter, key.getKey(), key.getValue());
    }
    return parameter;
  }

  private static Parameter ranged(String name, YamlValue entry, YamlValue min, YamlValue max) {
    double low = min.number();
    double high = max.number();
    return entry.placing(() -> new Parameter(name, low, high));
  }

  private static Parameter withDetail(Parameter parameter, String key, YamlValue value) {
    if (key.equals("start")) {
      double start = value.number();
      return value.placing(() -> parameter.withStart(start));
    }
    if (key.equals("scale")) {
      String scale = value.text();
      if (!List.of("log", "linear").contains(scale)) {
        throw value.fault("'" + scale + "' is no scale. Write log or linear.");
      }
      return value.placing(() -> parameter.withLogScale(scale.equals("log")));
    }
    return key.equals("unit") ? parameter.withUnit(value.text()) : parameter;
  }

  private ParametricSystem system(@Nullable YamlValue section, List<Parameter> parameters) {
    if (section == null) {
      throw new InputException(
          file + ": the section 'system' is missing. Add it, with equations for A, B and C.");
    }
    var slots = new Slots(section.place());
    section.entries(Slots.NAMES).forEach((name, entry) -> fill(slots, name, entry));
    return slots.toSystem(parameters);
  }

  private void fill(Slots slots, String name, YamlValue entry) {
    if (entry.isList()) {
      slots.put(name, AffineMatrix.constant(matrixEntries.read(entry)), entry.place(), name);
      return;
    }
    String text = entry.text();
    Value value = entry.placing(() -> Equation.evaluate(text, names, used));
    MatrixSum sum = value instanceof Scalar scalar ? MatrixSum.of(scalar) : (MatrixSum) value;
    boolean noFeedthrough =
        name.equals("D") && value instanceof Scalar scalar && scalar.asConstant().orElse(1) == 0;
    if (!noFeedthrough) {
      slots.put(name, sum.toAffine(), entry.place(), name + " = " + Equation.abbreviate(text));
    }
  }

  private static ParametricSystem withSampleTime(
      ParametricSystem system, @Nullable YamlValue entry) {
    if (entry == null) {
      return system;
    }
    double seconds = entry.number();
    return entry.placing(() -> system.withSampleTime(seconds));
  }

  private Options options(@Nullable YamlValue section) {
    Options options = Options.DEFAULTS;
    if (section != null) {
      Map<String, YamlValue> entries =
          section.entries(declared.stream().map(Option::name).toList());
      for (Option<?> option : declared) {
        YamlValue entry = entries.get(option.name());
        if (entry != null) {
          String text = entry.text();
          Object unused = entry.placing(() -> option.parse(text));
          options = options.with(option.name(), text);
        }
      }
    }
    return options;
  }
}
