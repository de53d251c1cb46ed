package org.hinfmin.api.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * What makes a system a closed loop: the plant, and the controller xk' = AK xk + BK y, u = CK xk +
 * DK y. All have the closed loop's parameters.
 *
 * @param openLoop the plant from disturbance to performance output, with u = 0
 * @param a AK, without rows for a static controller
 * @param b BK
 * @param c CK
 * @param d DK
 * @param plant the whole plant, whose last inputs are u and whose last outputs are y, if it is
 *     known
 * @param pids one from each measurement to its control, if the four matrices realize PID
 *     controllers
 */
public record Feedback(
    ParametricSystem openLoop,
    AffineMatrix a,
    AffineMatrix b,
    AffineMatrix c,
    AffineMatrix d,
    Optional<ParametricSystem> plant,
    List<Pid> pids) {
  /** Copies the list. */
  public Feedback {
    pids = List.copyOf(pids);
  }

  /**
   * A loop whose controller is given by its entries.
   *
   * @param openLoop the plant with u = 0
   * @param a AK
   * @param b BK
   * @param c CK
   * @param d DK
   * @param plant the whole plant
   */
  public Feedback(
      ParametricSystem openLoop,
      AffineMatrix a,
      AffineMatrix b,
      AffineMatrix c,
      AffineMatrix d,
      Optional<ParametricSystem> plant) {
    this(openLoop, a, b, c, d, plant, List.of());
  }

  /**
   * A loop of whose plant only the path from disturbance to performance output is known.
   *
   * @param openLoop that path
   * @param a AK
   * @param b BK
   * @param c CK
   * @param d DK
   */
  public Feedback(
      ParametricSystem openLoop, AffineMatrix a, AffineMatrix b, AffineMatrix c, AffineMatrix d) {
    this(openLoop, a, b, c, d, Optional.empty());
  }

  /** AK, BK, CK and DK at a point, by those names and in that order. */
  public Map<String, DMatrixRMaj> controller(double[] point) {
    var matrices = new LinkedHashMap<String, DMatrixRMaj>();
    matrices.put("AK", a.dense(point));
    matrices.put("BK", b.dense(point));
    matrices.put("CK", c.dense(point));
    matrices.put("DK", d.dense(point));
    return matrices;
  }
}
