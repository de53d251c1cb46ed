package org.hinfmin.engine.internal.gains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Pid;
import org.hinfmin.model.Interconnection;
import org.hinfmin.numerics.search.UnitBox;

/**
 * Draws controllers that cross over anywhere within the dynamics of the plant and the weights. Each
 * brings a box of its own size, in which small gains move by steps and large ones by factors.
 */
public final class ControllerStarts {
  /** A box reaches this factor beyond its start's gains. */
  private static final double REACH = 1e4;

  /** Below this share of its size a gain moves by steps, and so can change its sign. */
  private static final double KNEE = 0.1;

  /** Crossovers are tried this factor apart. */
  private static final double FREQUENCY_RATIO = 3;

  /** Each brings its own starts. */
  private static final int MOST_FREQUENCIES = 24;

  /**
   * The plant's gain costs a factorization, so it is taken at every so many, and interpolated
   * between.
   */
  private static final int STRIDE = 3;

  /** Draws at each crossover; half of them have the other sign. */
  private static final int DRAWS = 12;

  /**
   * The decades by which the terms of a PID may lie below the size at which they would lead at
   * crossover.
   */
  private static final double[][] PID_DECADES = {{-0.5, 0}, {-1.5, -0.3}, {-2, -0.3}, {-1.5, -0.3}};

  /** Likewise for an entry of a controller. */
  private static final double[] ENTRY_DECADES = {-1.2, 0.3};

  /** And for its poles, of which a slow one stands in for an integrator. */
  private static final double[] POLE_DECADES = {-2.5, 1.2};

  private final List<Parameter> parameters;
  private final Feedback loop;
  private final double[] nominal;
  private final int[] filters;
  private final double[] frequencies;
  private final List<GainScales> scales;
  private final SplittableRandom random;

  /**
   * Looks at the plant.
   *
   * @param nominal a point at which it is defined
   */
  public ControllerStarts(ParametricSystem system, Feedback loop, double[] nominal, Run run) {
    parameters = system.parameters();
    this.loop = loop;
    this.nominal = nominal;
    random = new SplittableRandom(run.options().get(RunOptions.SEED));
    filters =
        loop.pids().stream().mapToInt(pid -> GainScales.parameterOf(pid.tf(), nominal)).toArray();
    ParametricSystem plant =
        loop.plant()
            .orElseThrow(
                () ->
                    new InputException(
                        "a loop with goals needs its whole plant. Give it to the Feedback."));
    ControlPath path = ControlPath.of(plant, loop, nominal);
    DoubleSummaryStatistics ends =
        Stream.concat(
                Stream.of(path.dynamics(run)),
                Stream.concat(
                        Stream.of(plant).filter(ParametricSystem::dependsOnS),
                        system.goals().stream().flatMap(goal -> goal.weight().stream()))
                    .flatMap(part -> dynamics(part, run).stream()))
            .flatMapToDouble(band -> DoubleStream.of(band.low(), band.high()))
            .summaryStatistics();
    double span = Math.log(ends.getMax() / ends.getMin());
    int count = (int) Math.min(MOST_FREQUENCIES, Math.ceil(span / Math.log(FREQUENCY_RATIO)) + 1);
    IntToDoubleFunction crossover = k -> ends.getMin() * Math.exp(span * (k + 0.5) / count);
    frequencies =
        IntStream.rangeClosed(0, (count + STRIDE - 2) / STRIDE)
            .mapToDouble(k -> crossover.applyAsDouble(k * STRIDE))
            .toArray();
    double[] gains = path.unitGains(frequencies, run);
    scales =
        IntStream.range(0, count)
            .mapToObj(k -> GainScales.at(loop, path, crossover.applyAsDouble(k), between(gains, k)))
            .toList();
  }

  private static double between(double[] gains, int index) {
    double below = gains[index / STRIDE];
    return index % STRIDE == 0
        ? below
        : below * Math.pow(gains[index / STRIDE + 1] / below, (double) (index % STRIDE) / STRIDE);
  }

  private Optional<Band> dynamics(ParametricSystem part, Run run) {
    return part.isDefinedAt(nominal)
        ? run.normSolver()
            .dynamicRange(Interconnection.withParameters(part, parameters), nominal, run)
        : Optional.empty();
  }

  /** Frequencies that span the crossovers, from the lowest up. */
  public double[] frequencies() {
    return frequencies;
  }

  /**
   * The user's own start, as far as there is one, and then random ones from the middle frequencies
   * outwards.
   */
  public List<Start> draw() {
    var starts = new ArrayList<Start>();
    IntStream.range(0, scales.size())
        .boxed()
        .sorted(Comparator.comparingInt(k -> Math.abs(2 * k - scales.size())))
        .forEachOrdered(
            k ->
                IntStream.range(0, DRAWS)
                    .forEach(attempt -> starts.add(draw(scales.get(k), attempt))));
    if (parameters.stream().anyMatch(each -> !each.isUncertain() && each.start().isPresent())) {
      double[] point = starts.get(0).point().clone();
      Arrays.setAll(
          point,
          i ->
              parameters.get(i).isUncertain()
                  ? nominal[i]
                  : parameters.get(i).start().orElse(point[i]));
      starts.add(0, around(point));
    }
    return starts;
  }

  /** A start at a given controller. */
  public Start around(double[] point) {
    double[] sizes = scales.get(scales.size() / 2).sizes().clone();
    Arrays.setAll(
        sizes, i -> Double.isFinite(sizes[i]) && point[i] != 0 ? Math.abs(point[i]) : sizes[i]);
    return boxed(point.clone(), sizes);
  }

  private Start draw(GainScales at, int attempt) {
    double[] sizes = at.sizes();
    double[] point = nominal.clone();
    double sign = attempt % 2 == 0 ? 1 : -1;
    boolean discrete = loop.openLoop().sampleTime().isPresent();
    for (int i = 0; i < point.length; i++) {
      Parameter range = parameters.get(i);
      if (Double.isFinite(sizes[i])) {
        point[i] =
            at.poles()[i]
                ? discrete ? random.nextDouble() : -sizes[i] * factor(POLE_DECADES)
                : sizes[i] * factor(ENTRY_DECADES) * (random.nextBoolean() ? 1 : -1);
      } else if (!range.isUncertain() && range.isBounded() && attempt >= 2) {
        point[i] = new UnitBox(List.of(range)).toParameters(new double[] {random.nextDouble()})[0];
      }
    }
    for (Pid pid : loop.pids()) {
      for (int term = 0; term < PID_DECADES.length; term++) {
        int i = GainScales.parameterOf(pid.terms().get(term), nominal);
        if (i >= 0) {
          point[i] = sizes[i] * factor(PID_DECADES[term]) * (isFilter(i) ? 1 : sign);
        }
      }
      sign = random.nextBoolean() ? 1 : -1;
    }
    return boxed(point, sizes);
  }

  private double factor(double[] decades) {
    return Math.pow(10, random.nextDouble(decades[0], decades[1]));
  }

  private boolean isFilter(int index) {
    return Arrays.stream(filters).anyMatch(i -> i == index);
  }

  /** Moves the point into the user's bounds, and builds the box round it. */
  private Start boxed(double[] point, double[] sizes) {
    var ranges = new ArrayList<>(parameters);
    double[] knees = new double[point.length];
    Arrays.fill(knees, Double.POSITIVE_INFINITY);
    for (int i = 0; i < point.length; i++) {
      Parameter given = parameters.get(i);
      if (Double.isInfinite(sizes[i]) || given.isUncertain()) {
        continue;
      }
      point[i] = Math.max(given.min(), Math.min(given.max(), point[i]));
      double size =
          Math.min(Math.max(sizes[i], Math.abs(point[i])), Math.max(-given.min(), given.max()));
      double low = Math.max(given.min(), isFilter(i) ? point[i] / REACH : -REACH * size);
      ranges.set(
          i,
          new Parameter(given.name(), low, Math.min(given.max(), REACH * size))
              .withLogScale(given.isLogarithmic() || isFilter(i)));
      knees[i] = ranges.get(i).isLogarithmic() ? knees[i] : KNEE * size;
    }
    return new Start(point, new UnitBox(ranges, each -> !each.isUncertain(), knees), ranges);
  }
}
