package org.hinfmin.norm.internal.krylov;

import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.small.SampledCurve;

/**
 * An estimate of a peak.
 *
 * @param band where the true peak is to be looked for
 * @param ceiling a gain that the true peak is not expected to exceed
 */
public record Candidate(Peak peak, Band band, double ceiling) {
  /** Well above the error of an estimate that comes from a converged model. */
  private static final double MARGIN = 1.001;

  /** Crests that differ by less than this share are equal but for the rounding of their angles. */
  private static final double TIE = 1e-9;

  /**
   * The peaks of a curve that was sampled. Of crests that tie for the top, only the first counts.
   */
  public static List<Candidate> of(SampledCurve curve, Band limits) {
    double tie = (1 - TIE) * curve.peaks().get(0).gain();
    double first =
        curve.peaks().stream()
            .filter(peak -> peak.gain() >= tie)
            .mapToDouble(Peak::frequency)
            .min()
            .orElseThrow();
    return curve.peaks().stream()
        .filter(peak -> peak.gain() < tie || peak.frequency() == first)
        .map(
            peak -> {
              Band near = curve.around(peak.frequency());
              return within(peak, new Band(limits.clamp(near.low()), limits.clamp(near.high())));
            })
        .toList();
  }

  public boolean surrounds(double frequency) {
    return band.low() < frequency && frequency < band.high();
  }

  private static Candidate within(Peak peak, Band band) {
    return new Candidate(peak, band, MARGIN * peak.gain());
  }

  /** A peak of a model with these poles. Its width is about its distance from the nearest. */
  public static Candidate around(Peak peak, List<Complex> poles, Band limits) {
    Complex s = Complex.imaginary(peak.frequency());
    double reach = peak.frequency() / 2;
    for (Complex pole : poles) {
      reach = Math.min(reach, 2 * pole.minus(s).abs());
    }
    var band =
        new Band(limits.clamp(peak.frequency() - reach), limits.clamp(peak.frequency() + reach));
    return within(peak, band);
  }
}
