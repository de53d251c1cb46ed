package org.hinfmin.model.internal.naming;

import java.util.Optional;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Shape;

/** Honours the number by which a MAT export says whether its negative frequencies count. */
final class FrequencyMark {
  private static final String NAME = "negative_frequencies";

  private FrequencyMark() {}

  static void apply(Pool pool, Sketch sketch) {
    pool.beside(NAME, sketch.files()).ifPresent(mark -> honour(mark, sketch));
  }

  private static void honour(Candidate mark, Sketch sketch) {
    sketch.accountFor(mark);
    boolean number = !mark.isComplex() && mark.shape().equals(Optional.of(new Shape(1, 1)));
    double value = number ? mark.realMatrix().get(0, 0) : Double.NaN;
    boolean structure = sketch.kind() == ModelKind.STRUCTURE;
    if (value != 0 && value != 1) {
      sketch.gap(mark.quoted() + " is neither 0 nor 1. Store 1 if they count, and 0 if not.");
    } else if (value == 0 && sketch.kind() == ModelKind.SYSTEM) {
      sketch.leaveOutNegativeFrequencies();
      sketch.remark(mark.quoted() + " is 0, so they are not searched.");
    } else if (structure == (value == 1)) {
      sketch.guess(
          mark.quoted()
              + " is passed over, since a "
              + sketch.kind().section()
              + (structure ? " is never" : " with complex data is always")
              + " searched at negative frequencies.");
    }
  }
}
