package org.hinfmin.norm.internal.krylov;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.small.SampledCurve;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;

/**
 * Covers a gap of a system that is no pencil with a {@link TermwiseModel}, which grows wherever it
 * first fails on the way out from its shift.
 *
 * @param whole the band of the search
 * @param reach no model is trusted further from its shift than this many times its own scale
 */
public record TermwiseCover(FixedSystem system, FrequencyRange range, Band whole, double reach)
    implements Cover {
  /**
   * The way out begins at this share of the shift, where any model holds, and lengthens by the next
   * ratio.
   */
  private static final double FIRST_DISTANCE = 1e-9;

  /** A band that is cut back by this ratio loses little of what was trusted. */
  private static final double DISTANCE_RATIO = 1.3;

  @Override
  public Patch cover(Gap gap, double level, boolean polesLieRight) {
    double centre = gap.centre(range.scale());
    return system
        .factor(Complex.imaginary(centre))
        .map(resolvent -> new Growth(this, new TermwiseModel(resolvent), centre, level).patch(gap))
        .orElseGet(() -> Patch.ofPole(gap, centre, true));
  }

  private record Growth(TermwiseCover cover, TermwiseModel model, double centre, double level) {
    Patch patch(Gap gap) {
      double scale = centre > 0 ? centre : cover.range.slowest();
      double[] ends = {gap.band().low(), Math.min(gap.band().high(), cover.reach * scale)};
      double[] reached = {centre, centre};
      for (double distance = FIRST_DISTANCE * scale;
          !Arrays.equals(reached, ends);
          distance *= DISTANCE_RATIO) {
        for (int way = 0; way < 2; way++) {
          double next =
              way == 0
                  ? Math.max(ends[0], centre - distance)
                  : Math.min(ends[1], centre + distance);
          if (makeTrusted(next)) {
            reached[way] = next;
          } else {
            ends[way] = reached[way];
          }
        }
      }
      return patch(gap, new Band(reached[0], reached[1]));
    }

    /**
     * Tests the model at all its resonances and peaks, and mends it or narrows the band where it
     * fails.
     */
    private Patch patch(Gap gap, Band hoped) {
      Band band = hoped;
      while (true) {
        SampledCurve curve = SampledCurve.thorough(model.transfer(), band, level, centre);
        Optional<Double> failure =
            testPoints(curve, band)
                .filter(x -> !isTrusted(x))
                .min(Comparator.comparingDouble(x -> Math.abs(x - centre)));
        if (failure.isEmpty() || band.low() == band.high()) {
          Patch patch = Patch.empty(List.of());
          patch.candidates().addAll(Candidate.of(curve, cover.whole));
          patch.axisPoles().addAll(curve.axisPoles());
          patch.givenUp().addAll(curve.open());
          patch.leaveOpen(gap.band().low(), band.low(), true);
          patch.leaveOpen(band.high(), gap.band().high(), true);
          return patch;
        }
        double failed = failure.get();
        if (!model.growAt(failed)) {
          double edge = centre + (failed - centre) / DISTANCE_RATIO;
          band =
              new Band(failed <= centre ? edge : band.low(), failed >= centre ? edge : band.high());
        }
      }
    }

    /** Beside each frequency there is one at which the delays have turned by half. */
    private Stream<Double> testPoints(SampledCurve curve, Band band) {
      return Stream.concat(curve.grid().stream(), curve.peaks().stream().map(Peak::frequency))
          .flatMap(x -> Stream.of(x, x + Math.PI / model.transfer().delay(Complex.imaginary(x))))
          .filter(x -> band.clamp(x) == x);
    }

    private boolean makeTrusted(double frequency) {
      boolean trusted = isTrusted(frequency);
      while (!trusted && model.growAt(frequency)) {
        trusted = isTrusted(frequency);
      }
      return trusted;
    }

    private boolean isTrusted(double frequency) {
      Checkpoint.pass();
      double portNorm =
          cover
              .system
              .port(cover.system.narrowSide().opposite())
              .size(Complex.imaginary(frequency));
      return model.residuals(frequency).frobenius()
          <= Cover.acceptedResidual(
              frequency, Complex.imaginary(centre), level, portNorm, model.startNorm());
    }
  }
}
