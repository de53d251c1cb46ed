package org.hinfmin.numerics.small;

import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexLu;

/**
 * The peaks of a small complex pencil, such as a structure with a loss factor. It has no level-set
 * test.
 */
final class ComplexPencilPeaks extends PencilPeaks {
  private final DenseTransfer system;

  ComplexPencilPeaks(DenseTransfer system, double scale) {
    super(modelOf(system, Complex.real(ShiftInvert.DETUNING * scale)));
    this.system = system;
  }

  private static ShiftedModel modelOf(DenseTransfer system, Complex shift) {
    var lu = new ComplexLu(system.operator(shift));
    return ShiftedModel.of(
        shift,
        lu.solve(system.slope(shift)),
        lu.solve(system.b.at(shift)),
        system.c.at(shift),
        system.d.at(shift));
  }

  @Override
  public SmallSystem system() {
    return system;
  }

  @Override
  public List<Peak> certified(Band band, double tolerance, double floor, double... hints) {
    return curve().peaksOnFineGrid(band);
  }
}
