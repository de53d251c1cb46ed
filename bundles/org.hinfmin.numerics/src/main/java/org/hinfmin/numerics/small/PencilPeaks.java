package org.hinfmin.numerics.small;

import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;

/** The peaks of a small pencil, climbed from all its poles in a form whose gains cost little. */
public abstract class PencilPeaks implements PeakSearch {
  final ShiftedModel model;
  private final GainCurve curve;

  PencilPeaks(ShiftedModel model) {
    this.model = model;
    curve = new GainCurve(model::gain, model.poles());
  }

  public GainCurve curve() {
    return curve;
  }

  @Override
  public List<Complex> poles() {
    return model.poles();
  }

  @Override
  public List<Peak> peaks(Band band, double... hints) {
    return curve.peaks(band, hints);
  }

  @Override
  public Peak highest(Band band, double... hints) {
    return curve.highest(band, hints);
  }
}
