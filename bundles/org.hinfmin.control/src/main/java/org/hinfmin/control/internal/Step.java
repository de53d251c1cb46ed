package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hinfmin.numerics.dense.Columns;

/**
 * The step that minimizes a quadratic model of the penalty function within the bounds.
 *
 * @param shares the multipliers of the objective's pieces
 * @param multiplier that of the constraint, between 0 and 1
 */
record Step(Sample from, double[] direction, double[] shares, double multiplier) {
  /** Solves the program through its dual, taking in bounds as the step meets them. */
  static Step of(
      Sample from, double weight, UnaryOperator<double[]> inverseHessian, Structure bounds) {
    double[] x = from.point();
    double[] lower = bounds.lower().data;
    double[] upper = bounds.upper().data;
    var normals = new ArrayList<double[]>();
    var room = new ArrayList<Double>();
    for (Sample.Piece piece : weight > 0 ? from.pieces() : List.<Sample.Piece>of()) {
      normals.add(piece.gradient());
      room.add(from.value() - piece.value());
    }
    int pieces = normals.size();
    normals.add(from.constraintGradient());
    room.add(-from.constraint());
    var images = new ArrayList<double[]>();
    var taken = new BitSet();
    while (true) {
      int count = normals.size();
      normals
          .subList(images.size(), count)
          .forEach(normal -> images.add(inverseHessian.apply(normal)));
      double[] multipliers =
          Multipliers.solve(
              normals,
              images,
              room.stream().mapToDouble(each -> each).toArray(),
              IntStream.range(0, count)
                  .mapToDouble(i -> i == pieces ? 1 : Double.POSITIVE_INFINITY)
                  .toArray(),
              pieces,
              weight);
      double[] direction = new double[x.length];
      IntStream.range(0, count)
          .forEach(i -> Columns.add(direction, -multipliers[i], images.get(i)));
      for (int i = 0; i < x.length; i++) {
        double sign = x[i] + direction[i] > upper[i] ? 1 : x[i] + direction[i] < lower[i] ? -1 : 0;
        if (sign != 0 && !taken.get(2 * i + (sign > 0 ? 1 : 0))) {
          taken.set(2 * i + (sign > 0 ? 1 : 0));
          double[] normal = new double[x.length];
          normal[i] = sign;
          normals.add(normal);
          room.add(sign > 0 ? upper[i] - x[i] : x[i] - lower[i]);
        }
      }
      if (normals.size() == count) {
        Arrays.setAll(
            direction, i -> Math.max(lower[i] - x[i], Math.min(upper[i] - x[i], direction[i])));
        return new Step(from, direction, Arrays.copyOf(multipliers, pieces), multipliers[pieces]);
      }
    }
  }

  /** Whether it follows a ridge where pieces meet, or the wall. */
  boolean followsRidge() {
    return Arrays.stream(shares).filter(share -> share > 0).count() > 1 || multiplier > 0;
  }

  /** Its start, with each value raised by what the tangent missed at a sample this far along. */
  Sample curvedStart(Sample reached, double length) {
    return new Sample(
        from.point(),
        from.pieces().stream()
            .map(
                piece ->
                    new Sample.Piece(
                        piece.place(),
                        reached.successor(piece).value() - length * along(piece.gradient()),
                        piece.gradient()))
            .toList(),
        multiplier > 0
            ? reached.constraint() - length * along(from.constraintGradient())
            : from.constraint(),
        from.constraintGradient());
  }

  /** By how much it lowers the linearized violation. */
  double feasibilityGain() {
    return Math.max(0, from.constraint())
        - Math.max(0, from.constraint() + along(from.constraintGradient()));
  }

  /** The change of the linearized penalty function. */
  double promise(double weight) {
    double highest =
        from.pieces().stream()
            .mapToDouble(piece -> piece.value() - from.value() + along(piece.gradient()))
            .max()
            .orElseThrow();
    return weight * highest - feasibilityGain();
  }

  /** The gradient of the Lagrangian, with this step's multipliers, at a sample along it. */
  double[] lagrangianGradient(Sample sample) {
    double[] sum = new double[direction.length];
    for (int i = 0; i < shares.length; i++) {
      Columns.add(sum, shares[i], sample.successor(from.pieces().get(i)).gradient());
    }
    Columns.add(sum, multiplier, sample.constraintGradient());
    return sum;
  }

  /** The slope in its direction. */
  double along(double[] gradient) {
    return Multipliers.dot(gradient, direction);
  }
}
