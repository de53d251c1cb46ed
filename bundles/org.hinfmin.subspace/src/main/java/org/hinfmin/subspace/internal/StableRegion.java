package org.hinfmin.subspace.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.hinfmin.api.Options;
import org.hinfmin.api.Pole;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.reduction.ModeSpace;
import org.hinfmin.numerics.reduction.ReducedPoles;
import org.hinfmin.numerics.search.Lowest;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.spectrum.Mode;

/**
 * The stable part of the box. The reduced system sees its boundary because the bases hold the full
 * system's critical eigenvectors. That alone often leaves the full system unstable (Benner,
 * Mitchell and Overton, 2018), so every answer is checked on it, and each pole that the check finds
 * is added.
 */
final class StableRegion implements Region {
  /**
   * Of the reduced poles beyond the limit, this many are looked for in the full system at a point.
   */
  private static final int MOST_EXAMINED = 4;

  /** Two excesses agree if they differ by less than this share. */
  private static final double AGREEMENT = 1e-4;

  /** After this many searches in a row that rightly found nothing stable, none will. */
  private static final int MOST_FRUITLESS = 2;

  /** With more parameters, descents along kinks creep, and by default they may end at this gain. */
  static final int FEW_PARAMETERS = 6;

  /** Well below the differences between local minima. */
  private static final double SLOW_PROGRESS = 1e-3;

  /** A lower barrier would let a pole come so near the limit that no check could tell its side. */
  private static final double LEAST_WEIGHT = 1e-7;

  private final Surrogate surrogate;
  private final PoleLimit limit;
  private final Run run;
  private final ModeSpace modes;
  private final ReducedSpectrum spectrum;
  private final BarrierSearch search;
  private boolean foundNothing;
  private int fruitless;

  /** A check ends early if it finds a pole, so checks are cheap for as long as they fail. */
  private boolean checksFail = true;

  StableRegion(Surrogate surrogate, UnitBox box, PoleLimit limit, Run run) {
    this.surrogate = surrogate;
    this.limit = limit;
    this.run = run;
    modes = new ModeSpace(surrogate.projection());
    spectrum =
        new ReducedSpectrum(
            surrogate, new ReducedPoles(modes, limit, surrogate::horizon), box, new Lowest());
    search =
        new BarrierSearch(spectrum, Math.max(LEAST_WEIGHT, normTolerance(run.options()) / 10), run);
  }

  @Override
  public Optimum search(List<double[]> starts, boolean wholeBox, double gap) {
    spectrum.leastUnstable().reset();
    Evaluation best = search.run(starts, wholeBox, gap);
    foundNothing = !best.isFinite();
    return Optimum.local(best);
  }

  @Override
  public Optional<double[]> underWay() {
    return surrogate.lowest().point().or(spectrum.leastUnstable()::point);
  }

  @Override
  public boolean admits(ParameterSample sample) {
    PeakSearch dense = surrogate.denseAt(sample.point());
    double predicted = spectrum.evaluate(sample.unit(), dense).value();
    List<Complex> ranked = spectrum.poles().ranked(dense);
    var suspects = new LinkedHashSet<Complex>();
    ranked.stream()
        .filter(pole -> spectrum.poles().excess(pole).value() >= 0)
        .limit(MOST_EXAMINED)
        .forEach(suspects::add);
    if (modes.isInUse()) {
      ranked.stream()
          .filter(pole -> spectrum.poles().excess(pole).value() < 0)
          .limit(1)
          .forEach(suspects::add);
    }
    suspects.forEach(pole -> examine(sample, pole));
    boolean admitted = !sample.isOutside() && (!checksFail || confirms(sample, run));
    if (admitted && predicted >= 0) {
      // The reduced pole is false, and matching the response beside it drives it away.
      spectrum
          .poles()
          .critical(dense)
          .ifPresent(mode -> surrogate.interpolate(sample, List.of(mode.pole().im())));
    }
    boolean foreseen =
        foundNothing
            && Math.abs(sample.excess() - predicted) <= AGREEMENT * predicted + Double.MIN_NORMAL;
    fruitless = !admitted && foreseen ? fruitless + 1 : 0;
    return admitted;
  }

  @Override
  public boolean confirms(ParameterSample sample, Run checking) {
    if (sample.isOutside()) {
      return false;
    }
    run.progress().stage("checking the stability of the full system");
    Pole pole = limit.check(sample.point(), 0, checking).pole();
    checksFail = pole != null;
    if (pole != null) {
      sample.exceed(Math.max(0, limit.excess(pole).value()));
      if (surrogate.projection().isUsable()
          && !examine(sample, new Complex(pole.real(), pole.imaginary()))
          && !foundNothing) {
        search.backOff();
      }
    }
    return pole == null;
  }

  @Override
  public double normTolerance(Options options) {
    boolean chosen = options.asMap().containsKey(RunOptions.NORM_TOLERANCE.name());
    return chosen || spectrum.box().dimension() <= FEW_PARAMETERS
        ? options.get(RunOptions.NORM_TOLERANCE)
        : SLOW_PROGRESS;
  }

  @Override
  public boolean seemsEmpty() {
    return fruitless >= MOST_FRUITLESS;
  }

  /**
   * Finds the full system's pole near an estimate, and tells whether it was news to the reduced
   * one.
   */
  private boolean examine(ParameterSample sample, Complex estimate) {
    Mode mode = spectrum.poles().near(surrogate.fullAt(sample), estimate).orElse(null);
    if (mode == null) {
      return false;
    }
    double excess = limit.excess(new Pole(mode.pole().re(), mode.pole().im())).value();
    if (excess >= 0) {
      sample.exceed(excess);
    }
    surrogate.reach(mode.pole().abs());
    return modes.add(mode);
  }
}
