package org.hinfmin.numerics.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;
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

  /**
   * Takes the states that some mixes of the ports drive. The side that has fewer goes on with
   * Krylov vectors, and so do both if the factors are real.
   */
  public static Interpolant of(Response response, List<Vector> inputs, List<Vector> outputs) {
    Resolvent resolvent = response.resolvent();
    int count = Math.max(inputs.size(), outputs.size()) * (resolvent.isReal() ? 2 : 1);
    return new Interpolant(
        new Peak(resolvent.shift().im(), response.gain()),
        driven(resolvent, Side.INPUT, inputs, count),
        driven(resolvent, Side.OUTPUT, outputs, count));
  }

  private static List<double[]> driven(
      Resolvent resolvent, Side side, List<Vector> mixes, int count) {
    var vectors = new ArrayList<Vector>();
    for (int k = 0; k < count; k++) {
      Vector next =
          k < mixes.size()
              ? resolvent.drive(side, resolvent.isReal() ? largerPart(mixes.get(k)) : mixes.get(k))
              : resolvent.advance(side, vectors.get(k - mixes.size()));
      next.normalize();
      vectors.add(turned(next));
    }
    return vectors.stream().flatMap(vector -> vector.parts().stream()).toList();
  }

  /** The multiple whose real part is longest, which near a resonance is the mode's shape. */
  private static Vector turned(Vector x) {
    Complex square = x.dot(x);
    if (x.im() == null || square.abs() == 0) {
      return x;
    }
    Vector turned = Vector.zero(x.length(), true);
    turned.add(square.times(1 / square.abs()).sqrt().conjugate(), x);
    return turned;
  }

  /**
   * One pair of vectors at a time, so that those can be left out which add nothing but false poles.
   */
  public List<Interpolant> inSteps() {
    return IntStream.range(0, right.size())
        .mapToObj(k -> new Interpolant(sample, List.of(right.get(k)), List.of(left.get(k))))
        .toList();
  }

  /** A singular vector of a real matrix is real but for a factor. */
  private static Vector largerPart(Vector mix) {
    return new Vector(
        Collections.max(mix.parts(), Comparator.comparingDouble(Columns::norm)), null);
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
