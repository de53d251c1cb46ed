package org.hinfmin.numerics.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hinfmin.api.Peak;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.small.SmallSystem;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;
import org.hinfmin.numerics.transfer.Response;

/**
 * The peak gain at fixed parameters by greedy interpolation (Aliyev, Benner, Mengi, Schwerdtner and
 * Voigt, 2017): interpolate where the reduced system peaks until that changes nothing. Peaks that
 * are nearly as high are interpolated too, since a minimum often lies where two of them meet.
 */
public final class GreedyPeakSearch {
  /** Dense work grows with the cube of the order, and beyond this it would outlast any patience. */
  public static final int LARGEST_ORDER = 400;

  /** Convergence is superlinear, so more rounds mean that false peaks keep coming. */
  private static final int MOST_ROUNDS = 30;

  /** A peak of this share of the highest may overtake it at the next step. */
  private static final double RIVAL_SHARE = 0.9;

  /** Each costs a factorization, and with few parameters no more meet at a kink. */
  private static final int MOST_AT_ONCE = 4;

  /** Krylov blocks from a real factorization; a complex block gives twice the columns. */
  private static final int REAL_BLOCKS = 2;

  /** How far a frequency is moved, relatively, when it is exactly a pole. */
  private static final double OFF_POLE = 1e-9;

  private final FixedSystem system;
  private final double[] point;
  private final Projection projection;
  private final ReducedPeaks reducedPeaks;
  private final Run run;
  private final List<Peak> samples;

  /**
   * Starts a search.
   *
   * @param known samples at this point that the projection already interpolates
   */
  public GreedyPeakSearch(
      FixedSystem system,
      double[] point,
      Projection projection,
      ReducedPeaks reducedPeaks,
      Run run,
      List<Peak> known) {
    this.system = system;
    this.point = point;
    this.projection = projection;
    this.reducedPeaks = reducedPeaks;
    this.run = run;
    this.samples = new ArrayList<>(known);
  }

  /** All gains computed on the full system at this point. */
  public List<Peak> samples() {
    return List.copyOf(samples);
  }

  public Peak highest() {
    return Collections.min(samples, Peak.HIGHEST_FIRST);
  }

  /** Interpolates until the reduced peak is within the relative tolerance of a sample. */
  public Peak refine(double tolerance) {
    boolean converged = false;
    for (int round = 0; round < MOST_ROUNDS && !converged; round++) {
      Checkpoint.pass();
      boolean mustStop = projection.reducedOrder() >= LARGEST_ORDER;
      if (!samples.isEmpty() && (mustStop || Double.isInfinite(highest().gain()))) {
        break;
      }
      SmallSystem reduced = projection.reduced().at(point);
      List<Peak> peaks =
          reducedPeaks.tracked(reduced, top -> isInterpolated(reduced, top, tolerance));
      int order = projection.reducedOrder();
      if (!isInterpolated(reduced, peaks.get(0), tolerance)) {
        interpolate(contenders(reduced, peaks, round == 0));
      }
      converged = projection.reducedOrder() == order;
    }
    return highest();
  }

  /** Samples the full system at these frequencies and makes the reduced one agree there. */
  public void interpolate(List<Double> frequencies) {
    // In pairs, since each interpolant holds long vectors until the bases have taken them.
    for (int from = 0; from < frequencies.size(); from += 2) {
      var tasks = new ArrayList<Supplier<Interpolant>>();
      for (double frequency : frequencies.subList(from, Math.min(from + 2, frequencies.size()))) {
        tasks.add(() -> interpolant(frequency, Response::accurate, any -> true));
      }
      List<Interpolant> interpolants = Checkpoint.inParallel(run, tasks, Interpolant.bytes(system));
      interpolants.forEach(interpolant -> samples.add(interpolant.sample()));
      projection.expand(interpolants);
    }
  }

  /**
   * Samples the full system at a predicted peak, without iterative refinement. The answer holds
   * vectors for the bases unless the prediction has less than this relative error.
   */
  public Interpolant test(Peak predicted, double error) {
    return interpolant(
        predicted.frequency(),
        Response::rough,
        gain -> !(Math.abs(predicted.gain() / gain - 1) < error));
  }

  private Interpolant interpolant(
      double frequency, Function<Resolvent, Response> respond, DoublePredicate wanted) {
    return system
        .factor(Complex.imaginary(frequency))
        .or(() -> system.factor(Complex.imaginary(offPole(frequency))))
        .map(respond)
        .map(
            response ->
                Interpolant.of(
                    response,
                    !wanted.test(response.gain())
                        ? 0
                        : response.resolvent().isReal() ? REAL_BLOCKS : 1))
        .orElseGet(
            () ->
                new Interpolant(
                    new Peak(frequency, Double.POSITIVE_INFINITY), List.of(), List.of()));
  }

  private double offPole(double frequency) {
    return frequency
        + OFF_POLE * (frequency > 0 ? frequency : OFF_POLE * reducedPeaks.band().high());
  }

  private List<Double> contenders(SmallSystem reduced, List<Peak> peaks, boolean withRivals) {
    var frequencies = new ArrayList<>(List.of(peaks.get(0).frequency()));
    double best = samples.isEmpty() ? 0 : highest().gain();
    for (Peak peak : peaks.subList(1, Math.min(peaks.size(), MOST_AT_ONCE))) {
      boolean rival = withRivals || peak.gain() > best;
      if (rival
          && peak.gain() >= RIVAL_SHARE * peaks.get(0).gain()
          && isSeparate(reduced, peak, frequencies)) {
        frequencies.add(peak.frequency());
      }
    }
    return frequencies;
  }

  /** Rounding makes many maxima on a plateau; a peak of its own has a dip beside it. */
  private static boolean isSeparate(SmallSystem reduced, Peak peak, List<Double> chosen) {
    double nearest =
        Collections.min(chosen, Comparator.comparingDouble(x -> Math.abs(x - peak.frequency())));
    return reduced.directions((nearest + peak.frequency()) / 2).gain()
        < peak.gain() * (1 - OFF_POLE);
  }

  /** Compares the reduced system with itself, so that the projection's rounding errors cancel. */
  private boolean isInterpolated(SmallSystem reduced, Peak top, double tolerance) {
    return !samples.isEmpty()
        && reduced.directions(top.frequency()).gain()
            <= (1 + tolerance) * reduced.directions(highest().frequency()).gain();
  }
}
