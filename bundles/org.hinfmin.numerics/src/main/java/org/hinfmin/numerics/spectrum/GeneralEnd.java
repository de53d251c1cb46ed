package org.hinfmin.numerics.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.small.LocalMaxima;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Once;
import org.hinfmin.numerics.transfer.Resolvent;
import org.hinfmin.numerics.transfer.Response;

/**
 * The upper end of a system that is no real pencil. Its response need not have a limit, since a
 * delay keeps turning it, so the crests of the gain are followed instead.
 */
final class GeneralEnd implements UpperEnd {
  /** Samples are this far apart, and the first is as far above the highest corner. */
  private static final double STEP = 100;

  /** They reach 1e12 times that corner, where even a square root has settled to six digits. */
  private static final int RUNGS = 6;

  /** Any power from 0.1 up grows by this much in a step. */
  private static final double GROWTH = 1.5;

  /** No ripple makes a gain fall or rise by this much in each step. */
  private static final double FALL = 10;

  /** Beyond this angle, rounding turns one delay against another by enough to show in a crest. */
  private static final double LARGEST_ANGLE = 1e7;

  /** Samples in search of a crest: eight turns of the longest delay, and a radian apart. */
  private static final int CREST_SAMPLES = 50;

  /** A gain counts only if it is this many times its rounding error. */
  private static final double SIGNIFICANT = 100;

  /** Crests that differ by less than this share have settled. */
  private static final double SETTLED = 1e-9;

  private final FixedSystem system;
  private final double corner;
  private final List<Peak> rungs = new ArrayList<>();
  private boolean fadesIntoNoise;
  private final Once<Limit> limit = new Once<>(this::findLimit);

  GeneralEnd(FixedSystem system, double corner) {
    this.system = system;
    this.corner = corner;
    for (double frequency = corner * STEP;
        rungs.size() < RUNGS && !fadesIntoNoise;
        frequency *= STEP) {
      Response response =
          system
              .factor(Complex.imaginary(frequency))
              .filter(resolvent -> resolvent.sensitivity() <= Resolvent.NEARLY_SINGULAR)
              .map(Response::accurate)
              .orElse(null);
      if (response == null || !Double.isFinite(response.gain())) {
        break;
      }
      fadesIntoNoise = !(response.gain() > SIGNIFICANT * response.noise());
      rungs.add(new Peak(frequency, fadesIntoNoise ? 0 : response.gain()));
    }
  }

  @Override
  public double poleBound() {
    return top();
  }

  @Override
  public double horizon() {
    return rungs.isEmpty() ? corner * STEP : rungs.get(rungs.size() - 1).frequency();
  }

  @Override
  public double top() {
    return limit.get().frequency();
  }

  @Override
  public Limit limit(double level) {
    return limit.get();
  }

  private Limit findLimit() {
    double least = Math.min(BEYOND_POLES * corner, horizon());
    List<Peak> last = lastThree(rungs);
    if (fadesIntoNoise || changesSteadily(last, (lower, higher) -> FALL * higher < lower)) {
      double highest = Collections.min(rungs, Peak.HIGHEST_FIRST).frequency();
      return new Limit(Math.max(least, Math.min(STEP * highest, horizon())), 0, 0);
    }
    if (changesSteadily(last, (lower, higher) -> higher > FALL * lower)) {
      return new Limit(least, Double.POSITIVE_INFINITY, 0);
    }
    int exact =
        (int)
            rungs.stream()
                .filter(rung -> system.delay(rung.frequency()) * rung.frequency() <= LARGEST_ANGLE)
                .count();
    List<Peak> crests =
        lastThree(rungs.subList(0, Math.min(rungs.size(), Math.max(2, exact)))).stream()
            .map(this::crestAbove)
            .toList();
    if (changesSteadily(crests, (lower, higher) -> higher > GROWTH * lower)) {
      return new Limit(least, Double.POSITIVE_INFINITY, 0);
    }
    if (crests.size() < 2) {
      return new Limit(least, Double.NaN, Double.NaN);
    }
    double gain = crests.get(crests.size() - 1).gain();
    double top =
        crests.stream()
            .filter(crest -> Math.abs(crest.gain() - gain) <= SETTLED * gain)
            .findFirst()
            .orElseThrow()
            .frequency();
    return new Limit(
        Math.max(least, top), gain, Math.abs(gain - crests.get(crests.size() - 2).gain()));
  }

  private static List<Peak> lastThree(List<Peak> samples) {
    return samples.subList(Math.max(0, samples.size() - 3), samples.size());
  }

  private static boolean changesSteadily(List<Peak> samples, BiPredicate<Double, Double> change) {
    return samples.size() > 1
        && IntStream.range(1, samples.size())
            .allMatch(i -> change.test(samples.get(i - 1).gain(), samples.get(i).gain()));
  }

  private Peak crestAbove(Peak rung) {
    double step = 1 / system.delay(rung.frequency());
    if (!(CREST_SAMPLES * step < rung.frequency())) {
      return rung;
    }
    double[] grid =
        IntStream.range(0, CREST_SAMPLES).mapToDouble(i -> rung.frequency() + i * step).toArray();
    return LocalMaxima.of(system::gain, grid, true).get(0);
  }
}
