package org.hinfmin.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;

/** What rounding may do to the result of a backward stable kernel. */
final class Accuracy {
  private Accuracy() {}

  /** The backward error at this order, relative to the norm. */
  static double rounding(int order) {
    return 4 * order * Math.ulp(1.0);
  }

  static void assertClose(ComplexMatrix found, ComplexMatrix expected, double relative) {
    assertThat(found.minus(expected).frobenius())
        .as("the error in %d x %d entries", expected.rows(), expected.columns())
        .isLessThanOrEqualTo(relative * expected.frobenius());
  }

  static ComplexMatrix column(Vector x) {
    return Family.matrix(x.length(), 1, (i, j) -> x.get(i));
  }
}
