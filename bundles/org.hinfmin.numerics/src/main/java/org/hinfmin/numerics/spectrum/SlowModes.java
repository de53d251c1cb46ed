package org.hinfmin.numerics.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Basis;
import org.hinfmin.numerics.dense.Eigenvalues;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;

/**
 * Counts the modes of a structure that are slower than a given frequency σ. On the positions, σ(σE
 * − A)⁻¹E acts as (σ²M + σD + K)⁻¹(σ²M + σD), whose eigenvalue is 1 for a rigid-body mode and
 * σ²/(σ² + ω²) for an undamped one. Subspace iteration finds those above a half.
 *
 * @param count 0 if the system is no structure
 * @param next roughly the frequency of the next mode, as a multiple of σ
 * @param contrast the stiffness of that mode over that of the stiffest slow one, as given
 */
record SlowModes(int count, double next, double contrast) {
  static final SlowModes NONE =
      new SlowModes(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** A free body has six. */
  private static final int FIRST_BLOCK = 8;

  /** Enough for twenty free bodies. */
  private static final int LARGEST_BLOCK = 128;

  /** They need only tell eigenvalues near 1 from those far below. */
  private static final int SWEEPS = 4;

  static SlowModes of(Resolvent resolvent) {
    int[] velocity = resolvent.system().velocities();
    int[] positions = IntStream.range(0, velocity.length).filter(i -> velocity[i] >= 0).toArray();
    for (int block = FIRST_BLOCK; positions.length > 0; block *= 2) {
      int size = Math.min(block, positions.length);
      List<Complex> values = eigenvalues(resolvent, positions, positions, size);
      List<Complex> slow = values.stream().filter(value -> value.abs() > 0.5).toList();

      if (slow.size() < block || block == LARGEST_BLOCK) {
        double stiffest =
            slow.stream()
                .mapToDouble(value -> value.inverse().minus(Complex.real(1)).abs())
                .reduce(0, Math::max);
        // Driving the velocities gives (σ²M + σD + K)⁻¹M, in which stiff modes have no damping to
        // show.
        double[] compliances =
            eigenvalues(
                    resolvent,
                    Arrays.stream(positions).map(i -> velocity[i]).toArray(),
                    positions,
                    size)
                .stream()
                .mapToDouble(value -> -value.abs())
                .sorted()
                .toArray();
        double step =
            slow.isEmpty() || slow.size() == size
                ? Double.POSITIVE_INFINITY
                : Math.abs(compliances[slow.size() - 1] / compliances[slow.size()]);
        return new SlowModes(slow.size(), Math.sqrt(step - 1), (step - 1) / stiffest);
      }
    }
    return NONE;
  }

  private static List<Complex> eigenvalues(
      Resolvent resolvent, int[] driven, int[] positions, int block) {
    List<double[]> images =
        IntStream.range(0, block).mapToObj(k -> Vector.random(positions.length, k).re()).toList();
    Basis basis = Basis.orthogonal();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      basis = Basis.orthogonal();
      for (double[] image : images) {
        basis.add(basis.orthonormalize(image) > 0 ? image : basis.complement(image));
      }
      images = basis.columns().stream().map(x -> apply(resolvent, driven, positions, x)).toList();
    }
    return Eigenvalues.of(images.stream().map(basis::coordinates).toArray(double[][]::new));
  }

  private static double[] apply(Resolvent resolvent, int[] driven, int[] positions, double[] x) {
    FixedSystem system = resolvent.system();
    Vector state = Vector.zero(system.order(), false);
    for (int k = 0; k < x.length; k++) {
      int i = positions[k];
      // Scaling may have given a velocity another unit than its position.
      double unit =
          driven[k] == i ? 1 : system.e().unsafe_get(i, i) / system.a().unsafe_get(i, driven[k]);
      state.re()[driven[k]] = resolvent.shift().re() * unit * x[k];
    }
    double[] image = resolvent.advance(Side.INPUT, state).re();
    return Arrays.stream(positions).mapToDouble(i -> image[i]).toArray();
  }
}
