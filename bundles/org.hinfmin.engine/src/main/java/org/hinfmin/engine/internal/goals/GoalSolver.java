package org.hinfmin.engine.internal.goals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.internal.gains.Start;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.numerics.bound.ModalRoute;
import org.hinfmin.numerics.modal.ModalExport;
import org.hinfmin.numerics.reduction.GreedyPeakSearch;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem with goals, for one or many aims. A large structure's lowest modes stand in for
 * it while its own norms bear them out, which spares all complex factorizations.
 */
public final class GoalSolver {
  /** Up to this order a reduced model would be as large as the system. */
  private static final int DIRECT_ORDER = 20;

  /** Likewise where stability is required, since few states then buy a view of all poles. */
  private static final int DIRECT_STABLE_ORDER = 60;

  /** Further starts in a box, which matter where parts of it are unstable. */
  private static final int SPREAD = 24;

  /** The first model need only tell good starts from bad ones. */
  private static final double FIRST_ACCURACY = 0.02;

  /** Singular points are isolated, unless the pencil is singular everywhere. */
  private static final int MOST_SINGULAR = 6;

  private final FullProblem full;
  private final UncertainSet set;
  private final Run run;
  private double[] crossovers = {};
  private @Nullable Oracles oracles;
  private boolean triesModes;
  private boolean onModes;

  public GoalSolver(FullProblem full, UncertainSet set) {
    this.full = full;
    this.set = set;
    run = full.run();
    triesModes = run.poleLimit().isEmpty();
  }

  /** The worst cases at a point. */
  public Solution evaluate(double[] point) {
    var start =
        new Start(
            point,
            new UnitBox(full.system().parameters(), any -> false),
            full.system().parameters());
    return set.isSingle()
        ? new Solution(
            start,
            full.at(point),
            Status.CONVERGED,
            "the search over frequency is complete",
            Double.NaN,
            List.of())
        : solve(Aim.all(full.channels().size()), List.of(start));
  }

  /** Starts in the user's own box, the one that the user gave first. */
  public static List<Start> spread(List<Parameter> parameters, double[] nominal) {
    Start first = Start.of(parameters, nominal);
    return Stream.concat(
            Stream.of(first.box().start()),
            IntStream.range(0, SPREAD).mapToObj(first.box()::spread))
        .map(first::movedTo)
        .toList();
  }

  /** Has the first bases hold the plant's response at these frequencies. */
  public void expectCrossovers(double[] frequencies) {
    crossovers = frequencies;
  }

  /** The minimizer from some starts, of which the first is the most promising. */
  public Solution solve(List<Aim> aims, List<Start> starts) {
    Solution solution =
        Checkpoint.during(
            run,
            () ->
                new MinMax(
                        oracles(starts),
                        aims,
                        run.poleLimit().isPresent() ? starts : starts.subList(0, 1),
                        run)
                    .run(),
            stopped ->
                new Solution(
                    starts.get(0),
                    full.at(set.nominal(starts.get(0).point())),
                    stopped.status(),
                    stopped.reason(),
                    Double.NaN,
                    List.of()));
    if (onModes && solution.status() == Status.STALLED) {
      oracles = null;
      return solve(
          aims, Stream.concat(Stream.of(solution.start()), starts.stream().skip(1)).toList());
    }
    return solution;
  }

  private Oracles oracles(List<Start> starts) {
    if (oracles == null) {
      run.progress().stage("building the first reduced model");
      if (FixedSystem.isWide(full.system())) {
        throw new InputException(
            "the goals of a system with over 200 states name too many ports. Name at most 16 inputs"
                + " or 16 outputs in all, and at most 256 of the other.");
      }
      List<double[]> points = starts.stream().map(Start::point).filter(this::isDefinedAt).toList();
      if (points.isEmpty()) {
        throw ParameterValues.undefinedAt(full.system().parameters(), starts.get(0).point());
      }
      var made = new Oracles(full, model(points), set, points.get(0));
      made.explore(points, Math.min(starts.get(0).box().dimension(), SPREAD / 4));
      oracles = made;
    }
    return oracles;
  }

  private boolean isDefinedAt(double[] point) {
    return full.channels().stream().allMatch(channel -> channel.system().isDefinedAt(point));
  }

  private SharedModel model(List<double[]> points) {
    Optional<ParametricSystem> modes = triesModes ? lowestModes(points.get(0)) : Optional.empty();
    triesModes = false;
    onModes = modes.isPresent();
    List<Goal> goals =
        full.channels().stream().map(channel -> channel.goal().withBand(channel.band())).toList();
    for (int attempt = 0; ; attempt++) {
      try {
        return model(modes.orElse(full.system()), goals, points.get(attempt), crossovers, run);
      } catch (SingularPencilException singular) {
        if (attempt + 1 == Math.min(MOST_SINGULAR, points.size())) {
          throw singular;
        }
      }
    }
  }

  /**
   * The first reduced model, which interpolates at each goal's lowest frequency and at the
   * crossovers.
   */
  static SharedModel model(
      ParametricSystem system, List<Goal> goals, double[] anchor, double[] crossovers, Run run) {
    boolean whole =
        system.order()
                <= (run.poleLimit().isPresent() && system.isRealPencil()
                    ? DIRECT_STABLE_ORDER
                    : DIRECT_ORDER)
            || (run.options().get(RunOptions.ALGORITHM).equals("direct")
                && system.order() < GreedyPeakSearch.LARGEST_ORDER);
    var model =
        new SharedModel(
            system, goals, anchor, Arrays.stream(crossovers).max().orElse(0), !whole, run);
    model.interpolate(
        anchor,
        IntStream.range(0, goals.size())
            .mapToObj(k -> model.goal(k).band().low())
            .distinct()
            .toList(),
        0);
    model.interpolate(anchor, Arrays.stream(crossovers).boxed().toList(), FIRST_ACCURACY);
    if (model.order() == 0) {
      model.interpolate(anchor, List.of(model.goal(0).band().high()), 0);
    }
    return model;
  }

  private Optional<ParametricSystem> lowestModes(double[] point) {
    return ModalRoute.everywhere(full.system(), point, run)
        .filter(
            route -> route.prove(point, run.options().get(RunOptions.TOLERANCE), run).isPresent())
        .flatMap(ModalRoute::lowest)
        .map(modes -> ModalExport.of(modes.search().model(), full.system().parameters()));
  }
}
