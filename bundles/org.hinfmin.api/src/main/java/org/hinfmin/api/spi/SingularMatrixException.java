package org.hinfmin.api.spi;

/** A factorization ran out of nonzero pivots. */
public class SingularMatrixException extends Exception {
  private static final long serialVersionUID = 1L;

  public SingularMatrixException() {
    super("the matrix is singular");
  }
}
