package org.hinfmin.engine.internal.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Goal;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.TradeOff;
import org.hinfmin.engine.internal.goals.Aim;
import org.hinfmin.model.ModelLoader;

/** Minimizes for one limit on a goal after the other, from the loosest down. */
public final class TradeOffSampler {
  /** Each is a minimization. */
  private static final int MOST_POINTS = 200;

  /**
   * The tightest limit lies this share above the goal's least value, where the norm rises ever more
   * steeply.
   */
  private static final double ABOVE_LEAST = 1e-3;

  private final List<Goal> goals;
  private final int varied;
  private final BiFunction<List<Goal>, List<Aim>, Result> minimizer;
  private final Run run;

  /** Creates a sampler for the goal of this name. */
  public TradeOffSampler(
      List<Goal> goals, String name, BiFunction<List<Goal>, List<Aim>, Result> minimizer, Run run) {
    List<String> names = goals.stream().map(Goal::name).toList();
    varied = names.indexOf(name);
    if (goals.stream().noneMatch(goal -> !goal.name().equals(name) && goal.atMost().isEmpty())) {
      throw new InputException(
          "a trade-off needs a goal without 'at-most', beside the one whose limit varies. Name both"
              + " under 'goals'.");
    }
    if (varied < 0) {
      throw new InputException(
          "the model has no goal '" + name + "'. " + ModelLoader.suggest(name, names));
    }
    this.goals = goals;
    this.minimizer = minimizer;
    this.run = run;
  }

  /** A result for each limit, or if there are none, for so many that span the goal's range. */
  public TradeOff sample(List<Double> given, int count) {
    if (given.isEmpty() ? count < 2 || count > MOST_POINTS : given.size() > MOST_POINTS) {
      throw new InputException(
          "a trade-off has from 2 to " + MOST_POINTS + " points. Give such a number.");
    }
    given.forEach(this::limited);
    var points = new ArrayList<TradeOff.Point>();
    for (double limit :
        given.isEmpty()
            ? span(count)
            : given.stream().distinct().sorted(Comparator.reverseOrder()).toList()) {
      Result result =
          run.stopReason().isEmpty()
              ? minimizer.apply(limited(limit), Aim.of(limited(limit)))
              : null;
      if (result != null && run.stopReason().isEmpty()) {
        points.add(0, new TradeOff.Point(limit, result));
      }
    }
    Status worst =
        points.stream()
            .map(point -> point.result().status())
            .filter(status -> status.isEarly() && status != Status.INFEASIBLE)
            .findFirst()
            .orElse(Status.CONVERGED);
    return new TradeOff(
        goals.get(varied).name(), List.copyOf(points), run.stopReason().orElse(worst));
  }

  private List<Goal> limited(double limit) {
    var changed = new ArrayList<>(goals);
    changed.set(varied, goals.get(varied).withLimit(limit));
    return changed;
  }

  /** From the goal's value where it has no limit, down to the least that it can have. */
  private List<Double> span(int count) {
    List<Goal> unlimited = limited(Double.MAX_VALUE);
    List<Aim> own = Aim.of(unlimited);
    double least =
        (1 + ABOVE_LEAST)
            * valueWith(
                unlimited,
                k -> k == varied ? Aim.LOWER : own.get(k).lowered() ? Aim.IGNORE : own.get(k));
    double free = valueWith(unlimited, k -> k == varied ? Aim.IGNORE : own.get(k));
    if (!(least > 0 && Double.isFinite(free + least))) {
      if (run.stopReason().isPresent()) {
        return List.of();
      }
      throw new InputException(
          "the goal '"
              + goals.get(varied).name()
              + "' has no finite, positive range. Give the limits to try.");
    }
    return free <= least
        ? List.of(least)
        : IntStream.range(0, count)
            .mapToObj(k -> free * Math.pow(least / free, k / (count - 1.0)))
            .toList();
  }

  private double valueWith(List<Goal> wanted, IntFunction<Aim> aims) {
    return minimizer
        .apply(wanted, IntStream.range(0, goals.size()).mapToObj(aims).toList())
        .goals()
        .get(varied)
        .norm()
        .gain();
  }
}
