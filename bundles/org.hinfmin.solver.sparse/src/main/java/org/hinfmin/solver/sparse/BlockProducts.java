package org.hinfmin.solver.sparse;

/** Chooses how a factorization multiplies its dense blocks. */
public interface BlockProducts {
  /**
   * The product for all factorizations of one pattern.
   *
   * @param multiplications how many a real symmetric factorization takes
   * @param inJava the product that is always at hand
   */
  BlockProduct forWork(double multiplications, BlockProduct inJava);
}
