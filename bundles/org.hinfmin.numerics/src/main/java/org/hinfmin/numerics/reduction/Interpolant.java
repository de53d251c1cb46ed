package org.hinfmin.numerics.reduction;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.Peak;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Response;

/**
 * What one factorization adds to the bases: equally many real vectors for V and for W.
 *
 * @param sample the full system's gain at the point
 */
public record Interpolant(Peak sample, List<double[]> right, List<double[]> left) {
  /**
   * Takes the blocks of Algorithm 1 and further Krylov blocks, which cost only solves.
   *
   * @param blocks 0 gives the sample alone; 1 matches H and its first derivatives; each more
   *     matches two more in s
   */
  public static Interpolant of(Response response, int blocks) {
    return new Interpolant(
        new Peak(response.resolvent().shift().im(), response.gain()),
        krylov(response, Side.INPUT, blocks),
        krylov(response, Side.OUTPUT, blocks));
  }

  /** Roughly the memory that it takes to compute one. */
  public static long bytes(FixedSystem system) {
    return system.bytesWith(4 * system.port(system.narrowSide()).columns());
  }

  private static List<double[]> krylov(Response response, Side side, int blocks) {
    var parts = new ArrayList<double[]>();
    List<Vector> block = blocks == 0 ? List.of() : response.block(side);
    for (int step = 1; step <= blocks; step++) {
      for (Vector vector : block) {
        vector.normalize();
        parts.addAll(vector.parts());
      }
      if (step < blocks) {
        block = block.stream().map(vector -> response.resolvent().advance(side, vector)).toList();
      }
    }
    return parts;
  }
}
