package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.spi.Survey;
import org.hinfmin.api.system.ParametricSystem;

/**
 * The peak gains at many points from one reduced system. It is tested against the full one where it
 * is most in doubt, and learns from each test, until several in a row find it right. Searches of
 * all frequencies at points far apart must then find no peak that it lacks.
 */
final class GreedySurvey {
  private static final int TESTS_IN_A_ROW = 2;
  private static final int SEARCHES_IN_A_ROW = 3;

  /** Beyond these limits, a norm at each point is quicker or safer. */
  private static final int FEWEST_POINTS = 10;

  private static final int MOST_SEARCHES = 12;
  private static final int WIDEST = 150;

  /** A peak this little above the gain at the band's low end is reported there. */
  private static final double TIE = 1e-9;

  private final ParametricSystem system;
  private final Run run;
  private final Surrogate surrogate;
  private final List<Visit> searched = new ArrayList<>();
  private final List<double[]> units;
  private final double tolerance;

  /** The reduced system's peaks, and how much each changed at its last update. */
  private final Peak[] peaks;

  private final double[] changes;
  private final boolean[] tested;
  private int width = -1;

  private GreedySurvey(ParametricSystem system, List<double[]> points, Run run) {
    this.system = system;
    this.run = run;
    var box = new UnitBox(system.parameters());
    units = points.stream().map(box::toUnit).toList();
    Options options = run.options();
    tolerance =
        options.get(
            options.asMap().containsKey(RunOptions.TOLERANCE.name())
                ? RunOptions.TOLERANCE
                : RunOptions.NORM_TOLERANCE);
    run.progress().stage("building a reduced model");
    surrogate = new Surrogate(Anchor.find(system, box, run), box, run, true);
    peaks = new Peak[units.size()];
    changes = new double[units.size()];
    tested = new boolean[units.size()];
  }

  static Optional<Survey> of(ParametricSystem system, List<double[]> points, Run run) {
    try {
      return points.size() < FEWEST_POINTS
          ? Optional.empty()
          : new GreedySurvey(system, points, run).run();
    } catch (Stopped | SingularPencilException unfinished) {
      return Optional.empty();
    }
  }

  private Optional<Survey> run() {
    int tests = 0;
    int passed = 0;
    double error = 0;
    while (passed < TESTS_IN_A_ROW + SEARCHES_IN_A_ROW) {
      if (2 * tests > units.size() + FEWEST_POINTS
          || searched.size() == MOST_SEARCHES
          || surrogate.width() > WIDEST) {
        return Optional.empty();
      }
      run.progress().stage("test " + (tests + 1) + " of the reduced model");
      update();
      double change = Arrays.stream(changes).max().orElseThrow();
      boolean searching = passed >= TESTS_IN_A_ROW && change <= tolerance;
      double found =
          searching
              ? search(furthestFrom(searched))
              : test(change > tolerance ? mostChanged() : furthestFrom(surrogate.visits()));
      tests++;
      passed =
          found > tolerance ? 0 : searching ? passed + 1 : Math.min(passed + 1, TESTS_IN_A_ROW);
      error = passed == 0 ? 0 : Math.max(error, found);
    }
    return Optional.of(new Survey(finalPeaks(), error, tests));
  }

  private void update() {
    if (surrogate.width() != width) {
      width = surrogate.width();
      List<Peak> now = atAllPoints(unit -> surrogate.climbedPeak(unit));
      for (int i = 0; i < peaks.length; i++) {
        changes[i] =
            peaks[i] == null || tested[i]
                ? 0
                : surrogate.difference(peaks[i].gain(), now.get(i).gain());
        peaks[i] = now.get(i);
      }
    }
  }

  /** The relative error at a point, against the peak that interpolation finds there. */
  private double test(int index) {
    tested[index] = true;
    double error =
        surrogate.difference(
            peaks[index].gain(), surrogate.refine(units.get(index), tolerance / 10).gain());
    if (error <= tolerance) {
      // The greatest change led to the right value, so the lesser ones have too.
      Arrays.fill(changes, 0);
    }
    changes[index] = 0;
    return error;
  }

  /** The relative error at a point, against an independent search of all frequencies. */
  private double search(int index) {
    Visit visit = surrogate.visitAt(units.get(index));
    searched.add(visit);
    PeakGain norm = run.normSolver().peakGain(system, visit.point(), run);
    Stopped.check(run);
    if (!norm.complete() || Double.isInfinite(norm.gain())) {
      return Double.POSITIVE_INFINITY;
    }
    visit.setVerified(norm);
    double error = surrogate.difference(peaks[index].gain(), norm.gain());
    // A rival here may be the highest peak elsewhere.
    Stream<Peak> lacking = norm.rivals().stream().filter(rival -> !surrogate.reaches(visit, rival));
    surrogate.interpolate(
        visit,
        Stream.concat(Stream.of(norm.peak()).filter(any -> error > tolerance), lacking)
            .map(Peak::frequency)
            .toList());
    return error;
  }

  private int mostChanged() {
    return highest(i -> changes[i]);
  }

  private int furthestFrom(List<Visit> visits) {
    return highest(
        i ->
            visits.stream()
                .mapToDouble(visit -> UnitBox.distance(visit.unit(), units.get(i)))
                .min()
                .orElse(0));
  }

  private int highest(IntToDoubleFunction score) {
    int best = 0;
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < peaks.length; i++) {
      double value = score.applyAsDouble(i);
      best = value > top ? i : best;
      top = Math.max(top, value);
    }
    return best;
  }

  private List<Peak> finalPeaks() {
    run.progress().stage("evaluating the reduced model");
    return atAllPoints(
        unit ->
            searched.stream()
                .filter(visit -> Arrays.equals(visit.unit(), unit) && visit.verified().isPresent())
                .map(Visit::peak)
                .findFirst()
                .orElseGet(() -> surrogate.certifiedPeak(unit, TIE)));
  }

  private List<Peak> atAllPoints(Function<double[], Peak> peakAt) {
    return run.inParallel(
        units.stream().<Supplier<Peak>>map(unit -> () -> peakAt.apply(unit)).toList(), 0);
  }
}
