package org.hinfmin.numerics.small;

import java.util.List;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.transfer.Once;

/** The transfer function of a small system, prepared for thousands of values. */
public final class QuickResponse {
  /** Up to this order an elimination for each value is quick enough, and loses no digits. */
  private static final int ELIMINATED = 24;

  private final SmallSystem system;
  private final PeakSearch prepared;
  private final int order;
  private final int outputs;
  private final Once<List<Complex>> poles;

  /** Prepares values that are most accurate near the given positive frequency. */
  public QuickResponse(AffineModel model, double[] point, double scale) {
    system = model.at(point);
    prepared = system.prepare(scale);
    order = model.a().rows();
    outputs = model.c().rows();
    poles = new Once<>(prepared::poles);
  }

  public ComplexMatrix at(Complex s) {
    if (order > ELIMINATED && prepared instanceof PencilPeaks pencil) {
      // The quick form is that of the dual system if there are more outputs than inputs.
      ComplexMatrix value = pencil.model.valueAt(s);
      return value.rows() == outputs ? value : value.transpose();
    }
    return system.response(s);
  }

  /** Whether it has finitely many poles. */
  public boolean isPencil() {
    return prepared instanceof PencilPeaks;
  }

  /** As in {@link PeakSearch#poles}. */
  public List<Complex> poles() {
    return poles.get();
  }
}
