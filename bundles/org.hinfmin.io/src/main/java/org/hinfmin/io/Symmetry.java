package org.hinfmin.io;

/** How the entry across the diagonal follows from the one that a file stores. */
public enum Symmetry {
  GENERAL(0, 0),
  SYMMETRIC(1, 1),
  SKEW(-1, -1),
  HERMITIAN(1, -1);

  private final int realSign;
  private final int imaginarySign;

  Symmetry(int realSign, int imaginarySign) {
    this.realSign = realSign;
    this.imaginarySign = imaginarySign;
  }

  /** The factor for the real part: 1, −1, or 0 if nothing follows. */
  public int realSign() {
    return realSign;
  }

  public int imaginarySign() {
    return imaginarySign;
  }

  /** The row at which the stored part of a full matrix's column begins. */
  public int firstStoredRow(int column) {
    return this == GENERAL ? 0 : this == SKEW ? column + 1 : column;
  }
}
