package org.hinfmin.engine.internal.goals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Pole;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.reduction.ReducedPoles;
import org.hinfmin.numerics.small.DenseMode;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Finds how the full system is worse at a point than the reduced problem says: by a peak, by a
 * value of the uncertain parameters, or by a pole. What it finds joins the bases and the scenarios.
 */
final class Oracles {
  /** Testing ends once this many predictions in a row are within the error below. */
  private static final int GOOD_IN_A_ROW = 3;

  /** Peaks that differ by less are told apart by the loop itself. */
  private static final double GOOD_PREDICTION = 0.02;

  /**
   * The most points tested, and half as many more for each parameter. Each costs a factorization
   * for each goal.
   */
  private static final int TESTS = 8;

  /** A scenario within this logarithm of the worst may be the worst at the next step. */
  private static final double RIVAL = 0.1;

  /** Of the lists' combinations, so many of the worst get a search of the full system. */
  private static final int MOST_VERIFIED = 12;

  /**
   * And so many corners, where a mode may peak that the reduced model lacks. As many peaks of each
   * are compared.
   */
  private static final int MOST_CORNERS = 4;

  /** A peak of this share of the highest could be the highest in another scenario. */
  private static final double CONTENDER = 0.5;

  /** Each round about squares the error of a worst case. */
  private static final int MOST_ROUNDS = 4;

  /** Each false peak is gone once it has been interpolated, but may leave another. */
  private static final int MOST_FALSE_PEAKS = 12;

  /** The reduced model's unstable points that are looked into. Further ones are mostly spurious. */
  private static final int MOST_SUSPECTS = 3;

  private final FullProblem full;
  private final SharedModel model;
  private final UncertainSet set;
  private final ReducedPoles spectrum;
  private final List<Scenarios> goals;
  private final List<Scenarios> constraints;
  private final Scenarios poles;

  /** A check ends early if it finds a pole, so checks are cheap for as long as they fail. */
  private boolean checksFail = true;

  Oracles(FullProblem full, SharedModel model, UncertainSet set, double[] point) {
    this.full = full;
    this.model = model;
    this.set = set;
    spectrum = model.poles(full.limit());
    goals =
        IntStream.range(0, full.channels().size())
            .mapToObj(k -> new Scenarios(model.goal(k), set, point))
            .toList();
    constraints = full.constraints().stream().map(each -> new Scenarios(each, set, point)).toList();
    poles = new Scenarios(each -> excess(each, spectrum::critical), set, point);
  }

  SharedModel model() {
    return model;
  }

  ReducedProblem problem(List<Aim> aims, double margin) {
    return new ReducedProblem(
        aims, goals, constraints, full.run().poleLimit().map(any -> poles), margin);
  }

  private Evaluation excess(double[] point, Function<PeakSearch, Optional<DenseMode>> choice) {
    Checkpoint.pass();
    return !model.isDefinedAt(point)
        ? Evaluation.infinite(point)
        : choice
            .apply(model.denseAt(point))
            .map(mode -> spectrum.evaluate(model.reduced(), point, mode))
            .orElseGet(
                () ->
                    new Evaluation(
                        point, -spectrum.horizon().getAsDouble(), new double[point.length]));
  }

  /**
   * Tests the reduced peaks all over the uncertain set, and at these values of the others in turn,
   * until they prove right. A false peak would hide a minimum, and a missing one a worst case.
   */
  void explore(List<double[]> points, int tuned) {
    int budget = Math.max(set.longestList(), TESTS + TESTS / 2 * (tuned + set.dimension()));
    int good = 0;
    for (int index = 0;
        index < budget && (good < GOOD_IN_A_ROW || index < set.longestList());
        index++) {
      double[] point = set.spread(points.get(index % points.size()), index);
      double error = 0;
      for (int k = 0; k < goals.size(); k++) {
        if (model.goal(k).isDefinedAt(point)) {
          error =
              Math.max(
                  error,
                  model.interpolate(
                      k,
                      point,
                      model.goal(k).contenders(point).subList(0, 1),
                      GOOD_PREDICTION / GOOD_IN_A_ROW));
        }
      }
      good = error < GOOD_PREDICTION ? good + 1 : 0;
    }
  }

  /** Asked at every step: the worst cases that the reduced model shows are made true ones. */
  void examine(double[] point, List<Aim> aims, double accuracy, boolean everywhere) {
    full.run().progress().stage("searching for the worst cases");
    constraints.forEach(each -> each.search(point, true));
    if (full.run().poleLimit().isPresent()) {
      List<double[]> suspects =
          List.of(poles.search(point, everywhere).get(0).point(), set.nominal(point));
      checksFail =
          checksFail && !model.isComplete() && suspects.stream().anyMatch(this::isUnstable);
    }
    for (int k = 0; k < goals.size(); k++) {
      if (aims.get(k).counts()) {
        goals.get(k).search(point, everywhere);
        for (double[] scenario : goals.get(k).competing(point, RIVAL)) {
          model.refine(k, scenario, accuracy);
        }
      }
    }
  }

  /**
   * Asked before the loop stops: each worst case gets an independent search of all frequencies, and
   * of all poles.
   */
  WorstCases verify(double[] point, double accuracy) {
    if (!set.isSingle()) {
      explore(List.of(point), 0);
    }
    var worst = new ArrayList<WorstCases.Case>();
    for (int k = 0; k < goals.size(); k++) {
      worst.add(verify(k, point, accuracy));
    }
    return new WorstCases(
        worst,
        critical(point, worst),
        constraints.stream().map(each -> each.search(point, true).get(0)).toList());
  }

  /**
   * Goes on until the full system has no peak that is news to the reduced one, which may have
   * missed a mode.
   */
  private WorstCases.Case verify(int goal, double[] point, double accuracy) {
    Scenarios scenarios = goals.get(goal);
    var cases = new ArrayList<WorstCases.Case>();
    for (int round = 0, order = -1; round < MOST_ROUNDS && order != model.order(); round++) {
      List<Evaluation> suspects = settle(goal, point, accuracy);
      order = model.order();
      Stream<double[]> further =
          model.isComplete() || set.isSingle()
              ? Stream.of()
              : set.corners(point).limit(MOST_CORNERS);
      for (double[] scenario :
          Stream.of(
                  Stream.of(set.nominal(point)),
                  suspects.stream().limit(MOST_VERIFIED).map(Evaluation::point),
                  further)
              .flatMap(some -> some)
              .toList()) {
        cases.add(full.norm(goal, scenario));
        Checkpoint.pass();
      }
      double highest = highest(cases).norm().gain();
      cases.forEach(each -> learn(goal, each, highest, accuracy));
    }
    WorstCases.Case worst = highest(cases);
    if (Math.log(worst.norm().gain()) > scenarios.highest(point).value() + accuracy) {
      scenarios.add(worst.point());
    }
    return worst;
  }

  private static WorstCases.Case highest(List<WorstCases.Case> cases) {
    return Collections.max(cases, Comparator.comparingDouble(each -> each.norm().gain()));
  }

  /** The reduced model's worst cases, once the highest is no false peak. */
  private List<Evaluation> settle(int goal, double[] point, double accuracy) {
    for (int round = 1; ; round++) {
      List<Evaluation> worst = goals.get(goal).search(point, true);
      int order = model.order();
      model.refine(goal, worst.get(0).point(), accuracy);
      if (model.order() == order || round == MOST_FALSE_PEAKS) {
        return worst;
      }
    }
  }

  /** The highest peak of all must be matched accurately, and any that could become so, roughly. */
  private void learn(int goal, WorstCases.Case found, double highest, double accuracy) {
    for (Peak peak :
        Stream.concat(Stream.of(found.norm().peak()), found.norm().rivals().stream())
            .filter(each -> each.gain() >= CONTENDER * highest)
            .limit(MOST_CORNERS)
            .toList()) {
      double tolerance = peak.gain() == highest ? accuracy : GOOD_PREDICTION;
      double frequency = model.goal(goal).expect(peak.frequency());
      if (!(Math.abs(model.goal(goal).gain(found.point(), frequency) / peak.gain() - 1)
          <= tolerance)) {
        double unused = model.interpolate(goal, found.point(), List.of(frequency), tolerance);
      }
    }
  }

  /**
   * The full system's nominal norms, if it is stable there but not at some other value of the
   * uncertain parameters.
   */
  Optional<WorstCases> unstableCase(double[] point) {
    double[] critical = critical(point, List.of());
    return Arrays.equals(critical, set.nominal(point)) || !isUnstable(critical)
        ? Optional.empty()
        : Optional.of(
            new WorstCases(
                full.at(set.nominal(point)).goals(),
                critical,
                constraints.stream().map(each -> each.search(point, true).get(0)).toList()));
  }

  /**
   * The first point at which the full system is unstable, or else undecided, or else the nominal
   * one.
   */
  private double[] critical(double[] point, List<WorstCases.Case> worst) {
    var checked = new ArrayList<>(List.of(set.nominal(point)));
    if (full.stability(checked.get(0)).stable() != null
        && !isUnstable(checked.get(0))
        && !set.isSingle()) {
      checked.add(poles.search(point, true).get(0).point());
      worst.forEach(each -> checked.add(each.point()));
      suspects(point, checked);
    }
    return checked.stream()
        .filter(this::isUnstable)
        .findFirst()
        .or(
            () ->
                checked.stream().filter(each -> full.stability(each).stable() == null).findFirst())
        .orElse(checked.get(0));
  }

  /**
   * A reduced model may hide an unstable mode that it has not met, so its doubtful poles are
   * followed up, and two corners.
   */
  private void suspects(double[] point, List<double[]> checked) {
    if (model.isComplete()) {
      return;
    }
    set.corners(point).limit(2).forEach(checked::add);
    Measure any =
        each ->
            excess(
                each,
                dense ->
                    spectrum.ranked(dense).stream()
                        .findFirst()
                        .map(pole -> DenseMode.of(dense.system(), pole)));
    for (int count = 0; count < MOST_SUSPECTS; count++) {
      Evaluation suspect = set.worst(any, point, checked, true).get(0);
      checked.add(suspect.point());
      if (suspect.value() < 0 || isUnstable(suspect.point())) {
        return;
      }
      // The pole is false, and matching the response beside it drives it away.
      model.interpolate(
          suspect.point(), List.of(spectrum.ranked(model.denseAt(suspect.point())).get(0).im()), 0);
    }
  }

  private boolean isUnstable(double[] point) {
    Pole pole = model.isDefinedAt(point) ? full.stability(point).pole() : null;
    if (pole != null && full.run().poleLimit().isPresent()) {
      checksFail = true;
      poles.add(point);
      model.learn(point, new Complex(pole.real(), pole.imaginary()), full.limit());
    }
    return pole != null;
  }

  /** The full system at the worst cases that are known, for a run that was stopped. */
  WorstCases soFar(double[] point) {
    Run grace = full.run().withGrace();
    List<double[]> worst =
        Checkpoint.during(
            grace,
            () -> goals.stream().map(each -> each.highest(point).point()).toList(),
            stopped -> Collections.nCopies(goals.size(), set.nominal(point)));
    return new WorstCases(
        IntStream.range(0, goals.size()).mapToObj(k -> full.norm(k, worst.get(k))).toList(),
        set.nominal(point),
        constraints.stream().map(each -> each.highest(point)).toList());
  }
}
