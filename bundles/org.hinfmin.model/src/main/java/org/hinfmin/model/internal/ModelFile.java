package org.hinfmin.model.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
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
      List.of(
          "format",
          "name",
          "parameters",
          "matrices",
          "system",
          "structure",
          "plant",
          "controller",
          "sample-time",
          "solver");
  private static final List<String> FORMS = List.of("system", "structure", "plant");

  private final Path file;
  private final DataFiles data;
  private final Set<String> declaredNames = new HashSet<>();
  private final MatrixEntries matrixEntries;
  private final List<Option<?>> declared;
  private final Map<String, Value> names = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  public ModelFile(Path file, DataFiles data, List<Option<?>> declared) {
    this.file = file;
    this.data = data;
    this.matrixEntries = new MatrixEntries(data, declaredNames);
    this.declared = declared;
  }

  public Model read() {
    return read(YamlFile.read(file));
  }

  /**
   * Reads a model whose text need not be in the file, to which its paths are relative all the same.
   */
  Model read(YamlValue root) {
    Map<String, YamlValue> sections = sections(root);
    declaredNames.addAll(entriesOf(sections.get("parameters")).keySet());
    declaredNames.addAll(entriesOf(sections.get("matrices")).keySet());
    var parameters = new ArrayList<Parameter>();
    entriesOf(sections.get("parameters"))
        .forEach(
            (name, entry) -> {
              declare(name, entry, Scalar.parameter(parameters.size()));
              parameters.add(ParameterEntries.read(name, entry));
            });
    Options options = options(sections.get("solver"));
    var matrices = new ArrayList<Variable>();
    entriesOf(sections.get("matrices"))
        .forEach(
            (name, entry) -> {
              List<DMatrixSparseCSC> parts = matrixEntries.read(entry);
              declare(name, entry, MatrixSum.of(name, parts));
              matrices.add(
                  parts.size() == 1
                      ? Variable.of(name, parts.get(0))
                      : Variable.ofComplex(name, parts.get(0), parts.get(1)));
            });
    ParametricSystem system = system(sections, parameters);
    if (system.feedback().isPresent()) {
      options = options.with(RunOptions.REQUIRE_STABLE, true);
    }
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
        warnings,
        equations(sections));
  }

  private static Map<String, String> equations(Map<String, YamlValue> sections) {
    var equations = new LinkedHashMap<String, String>();
    Stream.concat(
            FORMS.stream().flatMap(form -> entriesOf(sections.get(form)).values().stream()),
            Stream.ofNullable(sections.get("sample-time")))
        .forEach(
            entry ->
                equations.put(
                    entry.key(),
                    entry.isList() ? Equation.abbreviate(entry.inOneLine()) : entry.inOneLine()));
    return Collections.unmodifiableMap(equations);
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

  private ParametricSystem system(Map<String, YamlValue> sections, List<Parameter> parameters) {
    List<YamlValue> forms = FORMS.stream().map(sections::get).filter(Objects::nonNull).toList();
    if (forms.isEmpty()) {
      throw new InputException(
          file
              + ": the section 'system' is missing. Add it, with equations for A, B and C, or add"
              + " 'structure' or 'plant'.");
    }
    if (forms.size() > 1) {
      throw forms
          .get(1)
          .fault("a model has only one of 'system', 'structure' and 'plant'. Remove the others.");
    }
    YamlValue form = forms.get(0);
    YamlValue controller = sections.get("controller");
    YamlValue sampleTime = sections.get("sample-time");
    if (sections.containsKey("plant")) {
      if (controller == null) {
        throw form.fault("a plant needs a controller. Add one, as in 'controller: {order: 0}'.");
      }
      var plant = new PlantSection(plantSlots(form, parameters));
      var all = new ArrayList<>(parameters);
      var entries = new ControllerSection(controller, plant.controls(), plant.measurements(), all);
      return plant.close(entries, all, system -> withSampleTime(system, sampleTime));
    }
    if (controller != null) {
      throw controller.fault(
          "a controller needs a plant. Write the system under 'plant', and add its numbers of"
              + " measurements and controls, as in 'measurements: 1' and 'controls: 1'.");
    }
    if (!sections.containsKey("structure")) {
      return withSampleTime(slots(form, Slots.NAMES).toSystem(parameters), sampleTime);
    }
    if (sampleTime != null) {
      throw sampleTime.fault("a structure moves in continuous time. Remove the sample time.");
    }
    return StructureSection.toSystem(slots(form, StructureSection.NAMES), parameters);
  }

  private Slots plantSlots(YamlValue section, List<Parameter> parameters) {
    if (!PlantPartition.isOneSystem(section)) {
      return slots(section, PlantSection.NAMES);
    }
    var whole = new Slots(section.place());
    Map<String, YamlValue> entries = section.entries();
    entries.keySet().removeAll(PlantPartition.COUNTS);
    entries.forEach((name, entry) -> fill(whole, name, entry));
    return PlantPartition.blocks(section, whole, parameters);
  }

  private Slots slots(YamlValue section, List<String> allowed) {
    var slots = new Slots(section.place());
    section.entries(allowed).forEach((name, entry) -> fill(slots, name, entry));
    return slots;
  }

  private void fill(Slots slots, String name, YamlValue entry) {
    if (entry.isList()) {
      List<DMatrixSparseCSC> parts = matrixEntries.read(entry);
      slots.put(
          name,
          parts.size() == 1
              ? AffineMatrix.constant(parts.get(0))
              : MatrixSum.of(name, parts).toAffine(),
          entry.place(),
          name);
      return;
    }
    String text = entry.text();
    Value value = entry.placing(() -> Equation.evaluate(text, names, used));
    MatrixSum sum = value instanceof Scalar scalar ? MatrixSum.of(scalar) : (MatrixSum) value;
    boolean leftOut =
        name.matches("D\\d*|damping|feedthrough")
            && value instanceof Scalar scalar
            && scalar.asConstant().orElse(1) == 0;
    if (!leftOut) {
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
