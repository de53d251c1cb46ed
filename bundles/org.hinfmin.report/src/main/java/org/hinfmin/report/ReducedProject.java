package org.hinfmin.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Blocks;
import org.hinfmin.model.Interconnection;
import org.hinfmin.model.SystemText;

/** A folder with a reduced parametric model, as a model file on a MAT file. */
public final class ReducedProject {
  public static final String MODEL = "model.hinf";
  public static final String MATRICES = "reduced.mat";

  /** A system that was not reduced may be too large for dense matrices. */
  private static final int LARGEST_DENSE = 1000;

  /** The options that are part of the problem, not of how it is solved. */
  private static final List<Option<?>> KEPT =
      List.of(
          RunOptions.BAND,
          RunOptions.FREQUENCY_UNIT,
          RunOptions.REQUIRE_STABLE,
          RunOptions.DECAY_MARGIN);

  private final Model full;
  private final ParametricSystem system;
  private final boolean reduced;

  /**
   * Takes the reduced model of a run back to the model's own time domain.
   *
   * @param found as {@link org.hinfmin.api.Minimum#reduced} gives it; without a smaller one, the
   *     full system is written
   */
  public ReducedProject(Model full, Optional<ParametricSystem> found) {
    this.full = full;
    Optional<ParametricSystem> smaller =
        found
            .map(image -> onFrequenciesOf(full.system(), inTimeOf(full.system(), image)))
            .filter(each -> each.order() < full.system().order());
    reduced = smaller.isPresent();
    system = smaller.orElse(full.system());
  }

  public boolean isReduced() {
    return reduced;
  }

  /** Writes both files; the parameters start at the result's point. */
  public void write(Path folder, Json result, Options options) {
    List<String> names = system.parameters().stream().map(Parameter::name).toList();
    double[] point = names.stream().mapToDouble(result.object("parameters")::number).toArray();
    ParametricSystem bounded = boundedAround(point);
    var text = new SystemText(bounded);
    var variables = new MatVariables();
    boolean sparse = system.order() > LARGEST_DENSE;
    variables.add(
        "sys", TermStruct.of(bounded, matrix -> MatVariables.matrix(List.of(matrix), sparse)));
    variables.addMatrices(system, point, "r", sparse);
    variables.addPeak(result, names);
    variables.write(folder.resolve(MATRICES));

    Options kept = Options.DEFAULTS;
    for (Option<?> option : KEPT) {
      String value = options.asMap().get(option.name());
      kept = value == null ? kept : kept.with(option.name(), value);
    }
    String comment =
        reduced
            ? "Reduced from "
                + Numbers.counted(full.system().order(), "state")
                + " to "
                + system.order()
                + ". It was fitted at the peak at 'start', and is only an approximation elsewhere."
            : "The full system, which was not reduced.";
    if (!system.parameters().stream().allMatch(Parameter::isBounded)) {
      comment += " Gains without bounds were given a range round their values.";
    }
    if (isOneSided(system)) {
      comment += " It is a structure without mass, so that negative frequencies stay left out.";
    }
    AtomicFile.write(
        folder.resolve(MODEL),
        text.model(
            full.name() + (reduced ? ", reduced" : ""),
            comment,
            point,
            kept,
            (slot, number) -> MATRICES + "#sys." + slot + "{" + number + "}"));
  }

  /** What is written is a plain system, whose parameters need finite ranges. */
  private ParametricSystem boundedAround(double[] point) {
    List<Parameter> parameters =
        IntStream.range(0, point.length)
            .mapToObj(i -> boundedAround(system.parameters().get(i), point[i]))
            .toList();
    return Interconnection.withParameters(system, parameters);
  }

  private static ParametricSystem onFrequenciesOf(
      ParametricSystem original, ParametricSystem plain) {
    ParametricSystem sided = isOneSided(original) ? plain.withPositiveFrequencies() : plain;
    return original.sampleTime().isPresent()
        ? sided.withSampleTime(original.sampleTime().getAsDouble())
        : sided;
  }

  private static boolean isOneSided(ParametricSystem system) {
    return system.isComplex() && !system.hasNegativeFrequencies();
  }

  /** An open end lies as far from the value as the value lies from 0. */
  private static Parameter boundedAround(Parameter parameter, double value) {
    if (parameter.isBounded()) {
      return parameter;
    }
    double reach = value == 0 ? 1 : Math.abs(value);
    return new Parameter(
            parameter.name(),
            Double.isFinite(parameter.min()) ? parameter.min() : value - reach,
            Double.isFinite(parameter.max()) ? parameter.max() : value + reach)
        .withLogScale(false)
        .withUnit(parameter.unit());
  }

  /**
   * With s = (z − 1)/(z + 1), sEx = Ax + Bu becomes z((E − A)x − Bw) = (E + A)x + Bw, where the
   * extra states w = u keep the system affine in its parameters.
   */
  private static ParametricSystem inTimeOf(ParametricSystem full, ParametricSystem image) {
    if (full.sampleTime().isEmpty()) {
      return new ParametricSystem(
          full.parameters(), image.e(), image.a(), image.b(), image.c(), image.d());
    }
    int n = image.order();
    int size = n + image.inputs();
    AffineMatrix identity = AffineMatrix.identity(image.inputs());
    return new ParametricSystem(
        full.parameters(),
        new Blocks(size, size)
            .add(0, 0, 1, image.e())
            .add(0, 0, -1, image.a())
            .add(0, n, -1, image.b())
            .sum(),
        new Blocks(size, size)
            .add(0, 0, 1, image.e())
            .add(0, 0, 1, image.a())
            .add(0, n, 1, image.b())
            .add(n, n, -1, identity)
            .sum(),
        new Blocks(size, image.inputs()).add(n, 0, 1, identity).sum(),
        new Blocks(image.outputs(), size).add(0, 0, 1, image.c()).sum(),
        image.d());
  }
}
