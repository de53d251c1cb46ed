package org.hinfmin.norm.internal.stability;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.numerics.sparse.SparseMatrices;

/**
 * Rules out oscillations that lose no energy, from the pattern of the equations alone. Such a
 * motion is at rest wherever it would dissipate. An equation with one unknown left puts that at
 * rest too, and so on, which goes through a whole chain of masses or a ladder of coils and
 * capacitors.
 */
final class LosslessMotion {
  /** Whether a coefficient of an equation is nonzero at every frequency above 0. */
  interface Coupling {
    boolean neverVanishes(int row, int column);
  }

  private final BitSet atRest;

  /** Takes the unknowns that are known to be at rest. */
  LosslessMotion(BitSet pinned) {
    atRest = (BitSet) pinned.clone();
  }

  /**
   * Follows both sets of equations as far as they go. Their patterns must be symmetric.
   *
   * @param loss the matrix that such a motion is a null vector of
   * @param dynamics the pattern of the equations of motion without the loss
   */
  LosslessMotion spread(DMatrixSparseCSC loss, DMatrixSparseCSC dynamics, Coupling coupling) {
    var resting = new ArrayDeque<Integer>();
    List<Equations> sets =
        List.of(new Equations(loss, (row, column) -> true), new Equations(dynamics, coupling));
    for (Equations equations : sets) {
      IntStream.range(0, loss.numCols).forEach(row -> equations.use(row, resting));
    }
    while (!resting.isEmpty()) {
      int unknown = resting.pop();
      sets.forEach(equations -> equations.drop(unknown, resting));
    }
    return this;
  }

  /** Whether a matrix has no entry that ties two unknowns which may still move. */
  boolean escapes(DMatrixSparseCSC matrix) {
    int[] moving = IntStream.range(0, matrix.numCols).filter(i -> !atRest.get(i)).toArray();
    return SparseMatrices.block(matrix, moving, moving).nz_length == 0;
  }

  private final class Equations {
    private final DMatrixSparseCSC pattern;
    private final Coupling coupling;

    /** For each row, how many unknowns it has yet to hear of as being at rest. */
    private final int[] moving;

    Equations(DMatrixSparseCSC pattern, Coupling coupling) {
      this.pattern = pattern;
      this.coupling = coupling;
      moving = new int[pattern.numCols];
      Arrays.setAll(moving, row -> (int) unknowns(row).filter(j -> !atRest.get(j)).count());
    }

    private IntStream unknowns(int row) {
      return Arrays.stream(pattern.nz_rows, pattern.col_idx[row], pattern.col_idx[row + 1]);
    }

    void drop(int unknown, Deque<Integer> resting) {
      for (int row : unknowns(unknown).toArray()) {
        moving[row]--;
        use(row, resting);
      }
    }

    void use(int row, Deque<Integer> resting) {
      if (moving[row] == 1) {
        for (int last : unknowns(row).toArray()) {
          if (!atRest.get(last) && coupling.neverVanishes(row, last)) {
            atRest.set(last);
            resting.add(last);
          }
        }
      }
    }
  }
}
