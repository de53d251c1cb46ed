package org.hinfmin.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Pid;

/** The controller xk' = AK xk + BK y, u = CK xk + DK y, which may realize PID controllers. */
public record Controller(
    AffineMatrix a, AffineMatrix b, AffineMatrix c, AffineMatrix d, List<Pid> pids) {
  public static Controller of(Feedback loop) {
    return new Controller(loop.a(), loop.b(), loop.c(), loop.d(), loop.pids());
  }

  /**
   * Closes the loop round a plant whose last inputs are u and whose last outputs are y. These
   * become algebraic states, after x and xk. So each entry of the controller is a single entry of
   * the closed loop's A, and no product B2 K C2 is formed:
   *
   * <pre>
   * E x' = A x + B2 u + B1 w      0 = CK xk − u + DK y
   *  xk' = AK xk + BK y           0 = C2 x − y + D21 w + D22 u       z = C1 x + D12 u + D11 w
   * </pre>
   */
  public ParametricSystem close(ParametricSystem plant) {
    int disturbances = plant.inputs() - d.rows();
    int performances = plant.outputs() - d.columns();
    List<Integer> w = range(0, disturbances);
    List<Integer> controls = range(disturbances, plant.inputs());
    List<Integer> z = range(0, performances);
    List<Integer> measurements = range(performances, plant.outputs());
    ParametricSystem open = Interconnection.select(plant, w, z);
    ParametricSystem inner = Interconnection.select(plant, controls, measurements);
    int k = plant.order();
    int u = k + a.rows();
    int y = u + d.rows();
    int size = y + d.columns();
    return Interconnection.like(
            plant,
            new Blocks(size, size)
                .add(0, 0, 1, open.e())
                .add(k, k, 1, AffineMatrix.identity(u - k))
                .sum(),
            new Blocks(size, size)
                .add(0, 0, 1, open.a())
                .add(0, u, 1, inner.b())
                .add(k, k, 1, a)
                .add(k, y, 1, b)
                .add(u, k, 1, c)
                .add(u, y, 1, d)
                .add(y, 0, 1, inner.c())
                .add(y, u, 1, inner.d())
                .add(u, u, -1, AffineMatrix.identity(size - u))
                .sum(),
            new Blocks(size, disturbances)
                .add(0, 0, 1, open.b())
                .add(y, 0, 1, Interconnection.select(plant, w, measurements).d())
                .sum(),
            new Blocks(performances, size)
                .add(0, 0, 1, open.c())
                .add(0, u, 1, Interconnection.select(plant, controls, z).d())
                .sum(),
            open.d())
        .withFeedback(new Feedback(open, a, b, c, d, Optional.of(plant), pids));
  }

  /** The ports from the first up to, but not with, the end. */
  public static List<Integer> range(int first, int end) {
    return IntStream.range(first, end).boxed().toList();
  }
}
