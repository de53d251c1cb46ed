package org.hinfmin.numerics.small;

import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexLu;

/**
 * The peaks of a small complex pencil, such as a structure with a loss factor, climbed from its
 * poles.
 */
final class ComplexPencilPeaks implements PeakSearch {
  private final DenseTransfer system;
  private final ShiftedModel model;
  private final GainCurve curve;

  ComplexPencilPeaks(DenseTransfer system, double scale) {
    this.system = system;
    Complex shift = Complex.real(ShiftInvert.DETUNING * scale);
    var lu = new ComplexLu(system.operator(shift));
    model =
        ShiftedModel.of(
            shift,
            lu.solve(system.slope(shift)),
            lu.solve(system.b.at(shift)),
            system.c.at(shift),
            system.d.at(shift));
    curve = new GainCurve(model::gain, model.poles());
  }

  @Override
  public SmallSystem system() {
    return system;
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

  @Override
  public List<Peak> certified(Band band, double tolerance, double floor, double... hints) {
    return curve.peaksOnFineGrid(band);
  }
}
