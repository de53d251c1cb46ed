package org.hinfmin.numerics.small;

import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;
import org.jspecify.annotations.Nullable;

/** The peaks and poles of a small system that has no linearization. */
final class SampledPeaks implements PeakSearch {
  private final DenseTransfer system;
  private @Nullable List<Complex> poles;

  SampledPeaks(DenseTransfer system) {
    this.system = system;
  }

  @Override
  public SmallSystem system() {
    return system;
  }

  @Override
  public List<Complex> poles() {
    if (poles == null) {
      poles = RightRoots.quick(system).roots();
    }
    return poles;
  }

  @Override
  public List<Peak> peaks(Band band, double... hints) {
    return SampledCurve.quick(system, band, hints).peaks();
  }

  @Override
  public Peak highest(Band band, double... hints) {
    return peaks(band, hints).get(0);
  }

  @Override
  public List<Peak> certified(Band band, double tolerance, double floor, double... hints) {
    return SampledCurve.thorough(system, band, floor, hints).peaks();
  }

  /** Samples are as accurate at one frequency as at another. */
  @Override
  public double scaleFor(Peak peak, double current) {
    return current;
  }
}
