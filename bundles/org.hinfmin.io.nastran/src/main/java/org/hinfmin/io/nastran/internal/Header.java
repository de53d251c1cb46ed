package org.hinfmin.io.nastran.internal;

import org.hinfmin.io.Damage;
import org.hinfmin.io.Limits;

/**
 * What comes before each matrix.
 *
 * @param big whether each run of entries has its length and its row in a word each (BIGMAT)
 * @param form 6 for a symmetric matrix, 3 for a diagonal one, 8 for the identity
 * @param type 1 to 4: real single, real double, complex single, complex double
 */
record Header(String name, int rows, int columns, boolean big, int form, int type) {
  /** Without BIGMAT, a run's first word is its row plus this times its length. */
  static final int PACKING = 65536;

  static Header of(String name, double columns, double rows, double form, double type)
      throws Damage {
    if (!(type >= 1 && type <= 4)) {
      throw new Damage("a matrix has a type other than 1 to 4");
    }
    return new Header(
        name,
        Limits.dimension(Math.abs(rows)),
        Limits.dimension(columns),
        rows < 0 || rows >= PACKING,
        (int) form,
        (int) type);
  }

  boolean isComplex() {
    return type > 2;
  }

  boolean isDouble() {
    return type % 2 == 0;
  }
}
