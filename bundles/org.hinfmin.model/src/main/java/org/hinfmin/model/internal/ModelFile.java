package org.hinfmin.model.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.Constraint;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.Dimension;
import org.hinfmin.model.FeedbackLoop;
import org.hinfmin.model.ModelFault;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.ModelText;
import org.hinfmin.model.Place;
import org.hinfmin.model.Port;
import org.hinfmin.model.Slot;
import org.hinfmin.model.internal.equation.Axis;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.MatrixSum;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Value;

/** Reads the sections of a .hinf file. */
public final class ModelFile {
  private static final String FORMAT = "1";

  private final Path file;
  private final DataFiles data;
  private final Map<String, YamlValue> sections;
  private final Declarations declarations;
  private final Faults faults = new Faults();
  private Options options = Options.DEFAULTS;
  private Attachments attachments = Attachments.NONE;

  private ModelFile(Path file, YamlValue root, DataFiles data) {
    this.file = file;
    this.data = data;
    sections = sections(root);
    boolean declaresI =
        entriesOf("parameters").containsKey("i") || entriesOf("matrices").containsKey("i");
    declarations = new Declarations(new MatrixEntries(file, data, declaresI));
  }

  /**
   * Reads a model. Its text need not be in the file, to which its paths are relative all the same.
   *
   * @param settable the options that it may set
   */
  public static Model read(Path file, YamlValue root, DataFiles data, List<Option<?>> settable) {
    return new ModelFile(file, root, data).read(settable);
  }

  private Model read(List<Option<?>> settable) {
    entriesOf("parameters")
        .forEach((name, entry) -> faults.attempt(() -> declarations.addParameter(name, entry)));
    faults.attempt(() -> readOptions(settable));
    declareMatrices(false);
    declareMatrices(true);
    Optional<Form> form = faults.value(this::form);
    Optional<Form> slotted =
        form.flatMap(found -> faults.value(() -> slotted(found))).flatMap(found -> found);
    Optional<Slots> slots = slotted.flatMap(found -> faults.value(() -> slots(found)));
    faults.check();
    Optional<ParametricSystem> given = slotted.map(found -> system(found, slots.orElseThrow()));
    ParametricSystem system =
        form.orElseThrow().kind() == ModelKind.LOOP
            ? loop(new LoopSection(form.orElseThrow().section()), given)
            : withGoals(
                given.orElseGet(
                    () ->
                        timed(new TransferEntry(declarations).read(form.orElseThrow().section()))));
    YamlValue name = sections.get("name");
    return new LoadedModel(
        name == null || name.isBlank() ? String.valueOf(file.getFileName()) : name.text(),
        system,
        declarations.matrices(),
        Stream.concat(Stream.of(file), data.filesRead().stream()).toList(),
        system.feedback().isPresent() ? options.with(RunOptions.REQUIRE_STABLE, true) : options,
        declarations.warnings(),
        equations(form.orElseThrow()));
  }

  /** Ports come last, so that they may stand before the matrix whose rows they name. */
  private void declareMatrices(boolean ports) {
    entriesOf("matrices")
        .forEach(
            (name, entry) ->
                faults.attempt(
                    () -> {
                      if (PortEntry.isOne(entry) == ports) {
                        declarations.addMatrix(name, entry);
                      }
                    }));
  }

  private static Map<String, YamlValue> sections(YamlValue root) {
    YamlValue format = root.entries().get("format");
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
    return root.entries(ModelText.SECTIONS);
  }

  private Map<String, YamlValue> entriesOf(String name) {
    YamlValue section = sections.get(name);
    return section == null ? Map.of() : section.entries();
  }

  private Form form() {
    return Form.among(sections)
        .orElseThrow(
            () ->
                new ModelFault(
                    new Place(file.toString(), 0, ""),
                    "the section 'system' is missing. Add it, with equations for A, B and C, or add"
                        + " 'structure', 'plant' or 'loop'."));
  }

  private void readOptions(List<Option<?>> settable) {
    YamlValue unit = sections.get(RunOptions.FREQUENCY_UNIT.name());
    if (unit != null) {
      options =
          options.with(
              RunOptions.FREQUENCY_UNIT.name(),
              OptionEntries.text(RunOptions.FREQUENCY_UNIT, unit));
    }
    YamlValue section = sections.get("solver");
    if (section != null) {
      options = options.overriddenBy(OptionEntries.read(section, settable));
    }
  }

  /**
   * The form whose keys are slots. A loop's is that of its plant, and a transfer function has none.
   */
  private Optional<Form> slotted(Form form) {
    Optional<Form> slotted =
        form.kind() == ModelKind.LOOP
            ? new LoopSection(form.section()).plantForm()
            : Optional.of(form)
                .filter(
                    own ->
                        own.kind() != ModelKind.SYSTEM
                            || !TransferEntry.hasCoefficients(own.section()));
    requireCompanions(form, slotted.orElse(form).kind());
    return slotted;
  }

  /** The slots that must be given come first, so that it is they that fix the sizes. */
  private Slots slots(Form form) {
    ModelKind kind = form.kind();
    Map<String, YamlValue> entries = form.section().entries(form.keys());
    var sums = new LinkedHashMap<Slot, MatrixSum>();
    var filled = new HashSet<String>();
    for (Slot slot : kind.slots().stream().sorted(Comparator.comparing(Slot::absence)).toList()) {
      YamlValue entry = entries.get(slot.name());
      // A faulty entry is not missing as well.
      if (entry != null && faults.value(() -> evaluate(slot, entry, sums)).orElse(true)) {
        filled.add(slot.name());
      }
    }
    var slots = new Slots(kind, form.section());
    var alignment = new Alignment(sums);
    for (Slot slot : sums.keySet()) {
      YamlValue entry = Objects.requireNonNull(entries.get(slot.name()));
      faults.attempt(
          () -> slots.put(slot.name(), entry.placing(() -> alignment.aligned(slot)), entry));
    }
    alignment.warnings().forEach(declarations::warn);
    List<Slot> missing = kind.missing(filled);
    if (!missing.isEmpty()) {
      throw form.section().fault(missing.get(0).name() + " is missing. " + kind.needs());
    }
    YamlValue attached = sections.get(AttachedPart.SECTION);
    Optional<Axis> host = alignment.axis(Dimension.DEGREES_OF_FREEDOM);
    if (attached != null && host.isPresent()) {
      attachments = Attachments.read(attached, host.get(), declarations, faults);
    }
    return slots;
  }

  private void requireCompanions(Form form, ModelKind equations) {
    YamlValue controller = sections.get("controller");
    YamlValue sampleTime = sections.get("sample-time");
    if (form.kind().hasController() && controller == null) {
      throw form.section()
          .fault(
              "a plant needs a controller. Add one, as in 'controller: {order: 0}' or 'controller:"
                  + " {pid: true}'.");
    }
    if (!form.kind().hasController() && controller != null) {
      throw controller.fault(
          "a controller needs a plant. Write the system under 'plant', and add its numbers of"
              + " measurements and controls, as in 'measurements: 1' and 'controls: 1'.");
    }
    YamlValue attached = sections.get(AttachedPart.SECTION);
    if (equations != ModelKind.STRUCTURE && attached != null && !attached.isBlank()) {
      throw attached.fault(
          "only a structure has attachments. Write the model under 'structure', with its mass and"
              + " stiffness.");
    }
    if ((equations == ModelKind.STRUCTURE || equations == ModelKind.LOOP) && sampleTime != null) {
      throw sampleTime.fault(
          (equations == ModelKind.LOOP ? "a transfer function in s" : "a structure")
              + " moves in continuous time. Remove the sample time.");
    }
  }

  /** Returns false for an entry that stands for none, as {@code D: 0} does. */
  private boolean evaluate(Slot slot, YamlValue entry, Map<Slot, MatrixSum> sums) {
    if (!declarations.canEvaluate(entry)) {
      return true;
    }
    Value value = declarations.evaluate(entry);
    if (slot.absence() == Slot.Absence.ZERO && value instanceof Scalar scalar && scalar.isZero()) {
      return false;
    }
    MatrixSum sum = value instanceof Scalar scalar ? MatrixSum.of(scalar) : (MatrixSum) value;
    if (sections.containsKey("sample-time")
        && sum.toAffine().terms().stream()
            .anyMatch(
                term ->
                    term.coefficient() instanceof ComplexCoefficient each && each.dependsOnS())) {
      throw entry.fault(
          "s has no meaning in discrete time. Remove the sample time, or write a delay with further"
              + " states.");
    }

    sums.put(slot, sum);
    return true;
  }

  private ParametricSystem system(Form form, Slots slots) {
    List<Parameter> parameters = declarations.parameters();
    return switch (form.kind()) {
      case SYSTEM, LOOP -> timed(slots.toSystem(parameters));
      case STRUCTURE -> StructureSection.toSystem(form.section(), slots, attachments, parameters);
      case PLANT ->
          ControllerSection.close(
              controller(),
              timed(PlantSection.whole(slots, parameters)),
              slots.count(Dimension.CONTROLS),
              slots.count(Dimension.MEASUREMENTS));
      case WHOLE_PLANT -> {
        int measurements =
            PlantSection.count(form.section(), Port.MEASUREMENTS, slots.count(Dimension.OUTPUTS));
        int controls =
            PlantSection.count(form.section(), Port.CONTROLS, slots.count(Dimension.INPUTS));
        yield ControllerSection.close(
            controller(), timed(slots.toSystem(parameters)), controls, measurements);
      }
    };
  }

  private YamlValue controller() {
    return Objects.requireNonNull(sections.get("controller"));
  }

  private ParametricSystem loop(LoopSection section, Optional<ParametricSystem> given) {
    var loop =
        new FeedbackLoop(
            given.orElseGet(() -> new TransferEntry(declarations).read(section.plant())));
    List<Goal> stack = section.stack(loop, declarations).stream().toList();
    if (stack.isEmpty() && entriesOf("goals").isEmpty()) {
      throw section
          .section()
          .fault(
              "nothing says what is a good loop. Add weights, as in 'weights: {S: (s/2 + 1)/(s +"
                  + " 0.001), KS: 0.1}', or goals.");
    }
    return section
        .section()
        .placing(
            () -> {
              ParametricSystem closed = loop.close(controller());
              return withGoals(
                  new GoalEntries(closed, closed.outputs(), loop::outputs, declarations), stack);
            });
  }

  /** A goal may name the stroke of an attachment, which then becomes an output. */
  private ParametricSystem withGoals(ParametricSystem system) {
    if (!sections.containsKey("goals") && !sections.containsKey("constraints")) {
      return system;
    }
    List<String> strokes =
        GoalEntries.outputNames(entriesOf("goals").values()).stream()
            .filter(attachments::has)
            .toList();
    Function<String, List<Integer>> named =
        name -> {
          if (!strokes.contains(name)) {
            throw new InputException(
                "'"
                    + name
                    + "' is no attachment. Name one for its stroke, or write the numbers of"
                    + " outputs, as in [1, 2].");
          }
          return List.of(system.outputs() + strokes.indexOf(name));
        };
    return withGoals(
        new GoalEntries(
            strokes.isEmpty() ? system : attachments.withStrokes(system, strokes),
            system.outputs(),
            named,
            declarations),
        List.of());
  }

  private ParametricSystem withGoals(GoalEntries entries, List<Goal> first) {
    ParametricSystem system = entries.system();
    YamlValue goals = sections.get("goals");
    YamlValue constraints = sections.get("constraints");
    declarations.addGains(system.parameters());
    List<Goal> further = goals == null ? List.of() : entries.goals(goals, faults);
    List<Constraint> inequalities =
        constraints == null ? List.of() : entries.constraints(constraints, faults);
    faults.check();
    return system
        .withGoals(Stream.concat(first.stream(), further.stream()).toList())
        .withConstraints(inequalities);
  }

  private ParametricSystem timed(ParametricSystem system) {
    YamlValue entry = sections.get("sample-time");
    if (entry == null) {
      return system;
    }
    double seconds = entry.number();
    return entry.placing(() -> system.withSampleTime(seconds));
  }

  private Map<String, String> equations(Form form) {
    var equations = new LinkedHashMap<String, String>();
    Stream.of(
            form.section().entries().values().stream(),
            entriesOf(AttachedPart.SECTION).values().stream(),
            entriesOf("goals").values().stream(),
            Stream.ofNullable(sections.get("sample-time")))
        .flatMap(entries -> entries)
        .filter(entry -> !entry.isBlank())
        .forEach(
            entry -> {
              String text =
                  MatlabRows.isOne(entry.node())
                      ? MatlabRows.text(entry.node())
                      : entry.inOneLine();
              equations.put(entry.key(), entry.isList() ? Equation.abbreviate(text) : text);
            });
    return Collections.unmodifiableMap(equations);
  }
}
