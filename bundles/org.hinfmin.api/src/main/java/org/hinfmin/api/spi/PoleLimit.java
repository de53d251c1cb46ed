package org.hinfmin.api.spi;

import org.hinfmin.api.Pole;
import org.hinfmin.api.Stability;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The demand that all poles decay, perhaps at a least rate. Poles are those of the continuous-time
 * system that an algorithm is given, whatever the model's own time domain.
 */
@ProviderType
public interface PoleLimit {
  /**
   * A pole's growth rate plus the decay margin, in 1/s. It must be negative.
   *
   * @param value the excess
   * @param byReal its derivative by the pole's real part
   * @param byImaginary its derivative by the imaginary part
   */
  record Excess(double value, double byReal, double byImaginary) {}

  /** How far a pole lies beyond the limit. */
  Excess excess(Pole pole);

  /**
   * Whether every pole of the full system has an excess below the allowance. If not, the answer
   * holds one that has not.
   */
  Stability check(double[] point, double allowance, Run run);
}
