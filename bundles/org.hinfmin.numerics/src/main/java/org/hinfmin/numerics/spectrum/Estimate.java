package org.hinfmin.numerics.spectrum;

import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;

/** A value of the transfer function with a bound on its error. */
record Estimate(ComplexMatrix value, double error) {
  double gain() {
    return SingularTriplet.largestValue(value);
  }
}
