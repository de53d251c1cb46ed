package org.hinfmin.numerics.small;

import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;

/** A small dense system at fixed parameters. */
public interface SmallSystem {

  /** The matrix K(s) = sE − A. */
  ComplexMatrix operator(Complex s);

  /** Its derivative by s, which is E for a pencil. */
  ComplexMatrix slope(Complex s);

  /** The transfer function's value. */
  ComplexMatrix response(Complex s);

  /** The response at one frequency, straight from the matrices. */
  Directions directions(double frequency);

  /** Prepares searches that are most accurate at frequencies near the given positive one. */
  PeakSearch prepare(double scale);
}
