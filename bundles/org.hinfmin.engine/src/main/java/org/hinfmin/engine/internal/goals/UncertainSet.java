package org.hinfmin.engine.internal.goals;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.search.Multistart;
import org.hinfmin.numerics.search.UnitBox;

/** The values that the uncertain parameters can take, and the search for the worst of them. */
public final class UncertainSet {
  /** Each combination of the lists is searched on its own. */
  private static final int MOST_COMBINATIONS = 1000;

  /**
   * Enough to meet the flank of each crossing of two resonances, and about the cost of a descent.
   */
  private static final int SAMPLES_PER_RANGE = 32;

  /** Up to this many ranges, every corner is sampled. */
  private static final int MOST_CORNERED = 7;

  /** The highest samples of so many hills are climbed from. */
  private static final int MOST_HILLS = 6;

  /** Values that differ by less are equal but for rounding. */
  private static final double TIE = 1e-10;

  /** Far below the tolerance of a norm. */
  private static final double TOLERANCE = 1e-10;

  private final List<Parameter> parameters;
  private final double[] nominal;
  private final int[] open;
  private final UnitBox box;
  private final Optimizer climber;
  private final Run run;

  /**
   * Creates the set.
   *
   * @param nominal a point with the nominal value of each uncertain parameter
   * @param pinned the names of those that are to keep it
   * @param climber one that can descend from given starts
   */
  public UncertainSet(
      List<Parameter> parameters,
      double[] nominal,
      Set<String> pinned,
      Optimizer climber,
      Run run) {
    this.parameters = parameters;
    this.nominal = nominal;
    this.climber = climber;
    this.run = run;
    Predicate<Parameter> varies =
        each -> each.isUncertain() && each.min() < each.max() && !pinned.contains(each.name());
    open = IntStream.range(0, nominal.length).filter(i -> varies.test(parameters.get(i))).toArray();
    box = new UnitBox(parameters, varies.and(each -> each.values().isEmpty()));
    if (lists().mapToDouble(i -> parameters.get(i).values().size()).reduce(1, (x, y) -> x * y)
        > MOST_COMBINATIONS) {
      throw new InputException(
          "the lists of values make more than "
              + MOST_COMBINATIONS
              + " combinations. Shorten them, or give ranges with 'uncertain: true'.");
    }
  }

  private IntStream lists() {
    return Arrays.stream(open).filter(i -> !parameters.get(i).values().isEmpty());
  }

  public boolean isSingle() {
    return open.length == 0;
  }

  /** The number of parameters that vary. */
  int dimension() {
    return open.length;
  }

  /** The length of the longest list, or 1. */
  int longestList() {
    return lists().map(i -> parameters.get(i).values().size()).max().orElse(1);
  }

  /** A point with the uncertain values of another. */
  double[] place(double[] point, double[] scenario) {
    double[] placed = point.clone();
    Arrays.stream(open).forEach(i -> placed[i] = scenario[i]);
    return placed;
  }

  public double[] nominal(double[] point) {
    return place(point, nominal);
  }

  /** Points that fill the set: two opposite corners first, and the lists' values in turn. */
  double[] spread(double[] point, int index) {
    double[] placed = box.toParameters(box.spread(index), point);
    lists()
        .forEach(
            i ->
                placed[i] =
                    parameters.get(i).values().get(index % parameters.get(i).values().size()));
    return placed;
  }

  /** Corners of the ranges, each followed by its opposite. */
  Stream<double[]> corners(double[] point) {
    int d = Math.min(box.dimension(), MOST_CORNERED);
    return IntStream.range(0, d == 0 ? 0 : 1 << d)
        .map(k -> k % 2 == 0 ? k / 2 : ~(k / 2))
        .mapToObj(
            bits ->
                box.toParameters(
                    IntStream.range(0, box.dimension())
                        .mapToDouble(k -> (bits >> Math.min(k, d)) & 1)
                        .toArray(),
                    nominal(point)));
  }

  /** How far apart two scenarios lie, as a share of the ranges. Different listed values are far. */
  double distance(double[] first, double[] second) {
    return lists().anyMatch(i -> first[i] != second[i])
        ? Double.POSITIVE_INFINITY
        : UnitBox.distance(box.toUnit(first), box.toUnit(second));
  }

  /**
   * The highest value at a point for each combination of the lists, highest first.
   *
   * @param known scenarios that were bad at other points
   * @param everywhere false to climb from those alone
   */
  List<Evaluation> worst(
      Measure measure, double[] point, List<double[]> known, boolean everywhere) {
    List<double[]> cases = List.of(nominal(point));
    for (int i : lists().toArray()) {
      cases =
          cases.stream()
              .flatMap(
                  each -> parameters.get(i).values().stream().map(value -> moved(each, i, value)))
              .toList();
    }
    return cases.stream()
        .map(
            each ->
                measure.at(box.dimension() == 0 ? each : climb(measure, each, known, everywhere)))
        .sorted(Multistart.LOWEST_FIRST.reversed())
        .toList();
  }

  private static double[] moved(double[] point, int index, double value) {
    double[] moved = point.clone();
    moved[index] = value;
    return moved;
  }

  private double[] climb(
      Measure measure, double[] point, List<double[]> known, boolean everywhere) {
    var unbounded = new AtomicReference<double[]>();
    Objective lowered =
        unit -> {
          Evaluation found = measure.at(box.toParameters(unit, point));
          if (!found.isFinite()) {
            unbounded.compareAndSet(null, found.point());
            return Evaluation.infinite(unit);
          }
          double[] slopes = box.slopes(unit, found.gradient());
          Columns.scale(slopes, -1);
          return new Evaluation(unit.clone(), -found.value(), slopes);
        };
    Stream<double[]> spread =
        Stream.concat(
            corners(point).map(box::toUnit),
            IntStream.range(2, SAMPLES_PER_RANGE * box.dimension()).mapToObj(box::spread));
    List<double[]> samples =
        Stream.concat(
                Stream.concat(Stream.of(point), known.stream()).map(box::toUnit),
                everywhere ? spread : Stream.of())
            .toList();
    Multistart map = Multistart.inParallel(samples, lowered::evaluate, run);
    for (int k = 0; k < samples.size(); k++) {
      if (!map.ends().get(k).isFinite()) {
        return box.toParameters(samples.get(k), point);
      }
    }
    Evaluation top =
        climber
            .minimize(
                new Search(lowered, map.basins(MOST_HILLS))
                    .withLocal(true)
                    .withTolerance(TOLERANCE),
                run.options())
            .best();
    // The nominal values come first, and stand where nothing is worse.
    boolean level = map.ends().get(0).value() <= top.value() + TIE && unbounded.get() == null;
    return level
        ? point
        : Objects.requireNonNullElse(unbounded.get(), box.toParameters(top.point(), point));
  }
}
