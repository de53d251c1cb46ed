package org.hinfmin.optimizer.bfgs.internal;

import java.util.Arrays;
import org.hinfmin.api.spi.Evaluation;

/** The BFGS estimate of the inverse Hessian, and the steps that it proposes inside the box. */
final class InverseHessian {
  private final double[][] matrix;

  InverseHessian(int dimension, double scale) {
    matrix = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      matrix[i][i] = scale;
    }
  }

  /** The quasi-Newton step, with each variable held that would otherwise leave at once. */
  double[] direction(Evaluation at) {
    double[][] held = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    while (true) {
      double[] direction = times(held, at.gradient());
      int blocked = -1;
      for (int i = 0; i < direction.length; i++) {
        direction[i] = -direction[i];
        if (leaves(at.point()[i], direction[i])
            && (blocked < 0 || leaves(at.point()[i], -at.gradient()[i]))) {
          blocked = i;
        }
      }
      if (blocked < 0) {
        return direction;
      }
      hold(held, blocked);
    }
  }

  /** The update for a step and its change of gradient; skipped unless the curvature is positive. */
  void update(double[] step, double[] change) {
    double curvature = Vectors.dot(step, change);
    double[] image = times(matrix, change);
    double weight = (1 + Vectors.dot(change, image) / curvature) / curvature;
    if (!(curvature > 0 && Double.isFinite(weight))) {
      return;
    }
    for (int i = 0; i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        matrix[i][j] +=
            weight * step[i] * step[j] - (step[i] * image[j] + image[i] * step[j]) / curvature;
      }
    }
  }

  private static boolean leaves(double coordinate, double direction) {
    return (coordinate <= 0 && direction < 0) || (coordinate >= 1 && direction > 0);
  }

  /** Takes the Schur complement, which is the inverse Hessian of the other variables. */
  private static void hold(double[][] inverse, int index) {
    double[] row = inverse[index].clone();
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; row[index] > 0 && j < row.length; j++) {
        inverse[i][j] -= row[i] * row[j] / row[index];
      }
      inverse[i][index] = 0;
    }
    Arrays.fill(inverse[index], 0);
  }

  private static double[] times(double[][] rows, double[] x) {
    return Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, x)).toArray();
  }
}
