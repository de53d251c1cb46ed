package org.hinfmin.numerics.small;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Weight;
import org.jspecify.annotations.Nullable;

/**
 * A small general system at one point s, with how far one can step from there without meeting a
 * pole.
 *
 * <p>Nearby, K = K(s)(I + Σ δⱼTⱼ) with Tⱼ = K(s)⁻¹Kⱼ, where δⱼ is the change in the weight of Kⱼ.
 * That stays regular while each |δⱼ| times the spectral radius of Tⱼ is small.
 */
final class Probe {
  /** How the spectral radii are found. */
  enum Care {
    /** By a few steps of the power method, which a very skewed basis can mislead. */
    QUICK,
    /** From the traces of powers, which no basis changes, at about five times the cost. */
    THOROUGH
  }

  /** A step goes at most this share of the way to the nearest pole. */
  private static final double SHARE = 0.5;

  /** A step that must be cut is cut by at least this factor, and by at most the next. */
  private static final double LEAST_CUT = 0.8;

  /** A bound can be far too high on a long step, so it is taken anew after such a cut. */
  private static final double MOST_CUT = 0.25;

  final Complex s;
  private final DenseTransfer system;
  private final ComplexLu lu;
  private final Care care;
  private double @Nullable [] radii;
  private Complex @Nullable [] traces;

  Probe(DenseTransfer system, Complex s, Care care) {
    this.system = system;
    this.s = s;
    this.care = care;
    lu = new ComplexLu(system.k.at(s));
  }

  private double[] radii() {
    if (radii == null) {
      radii = new double[system.moving.size()];
      for (int j = 0; j < radii.length; j++) {
        ComplexMatrix part = system.moving.get(j).matrix();
        radii[j] = care == Care.QUICK ? radiusByPowers(part) : radiusByTraces(lu.solve(part));
      }
    }
    return radii;
  }

  private Complex[] traces() {
    if (traces == null) {
      ComplexMatrix inverse = lu.solve(ComplexMatrix.of(CommonOps_DDRM.identity(system.order())));
      traces =
          system.moving.stream()
              .map(part -> traceOfProduct(inverse, part.matrix()))
              .toArray(Complex[]::new);
    }
    return traces;
  }

  /** Steps go in pairs, since each turns positions into velocities or back. */
  private double radiusByPowers(ComplexMatrix part) {
    Vector x = Vector.random(system.order(), 0);
    double growth = 0;
    for (int pair = 0; pair < 2; pair++) {
      x = lu.solve(part.times(lu.solve(part.times(x))));
      growth = x.normalize();
    }
    return Math.sqrt(growth);
  }

  /**
   * The sixth and the eighth power, whose traces do not cancel together. They drop nilpotent parts,
   * and even fifty equal eigenvalues pass for only twice their size.
   */
  private static double radiusByTraces(ComplexMatrix t) {
    double size = t.frobenius() + Double.MIN_NORMAL;
    var scaled = new ComplexMatrix(t.rows(), t.rows());
    scaled.add(Complex.real(1 / size), t);
    ComplexMatrix square = scaled.times(scaled);
    ComplexMatrix fourth = square.times(square);

    return size
        * Math.max(
            Math.pow(traceOfProduct(fourth, square).abs(), 1.0 / 6),
            Math.pow(traceOfProduct(fourth, fourth).abs(), 1.0 / 8));
  }

  private static Complex traceOfProduct(ComplexMatrix left, ComplexMatrix right) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < left.rows(); i++) {
      for (int j = 0; j < left.rows(); j++) {
        re += left.re[i][j] * right.re[j][i] - left.im[i][j] * right.im[j][i];
        im += left.re[i][j] * right.im[j][i] + left.im[i][j] * right.re[j][i];
      }
    }
    return new Complex(re, im);
  }

  double gain() {
    return system.gain(s, lu);
  }

  /**
   * The length of a safe step, which is the shortest if none is.
   *
   * @param direction of modulus 1, along an axis
   * @param counts picks the terms of K that are to be reckoned with
   */
  double reach(Complex direction, double shortest, double longest, Predicate<Weight> counts) {
    double step = longest;
    while (step > shortest) {
      double share = share(s.plus(direction.times(step)), counts);
      if (share <= SHARE) {
        return step;
      }
      step *=
          share < Double.POSITIVE_INFINITY
              ? Math.max(MOST_CUT, LEAST_CUT * SHARE / share)
              : MOST_CUT;
    }
    return Math.min(shortest, longest);
  }

  private double share(Complex end, Predicate<Weight> counts) {
    double share = 0;
    for (int j = 0; j < radii().length; j++) {
      Weight weight = system.moving.get(j).weight();
      share += radii()[j] != 0 && counts.test(weight) ? weight.variation(s, end) * radii()[j] : 0;
    }
    return share;
  }

  /**
   * How far the delays can move the response on the way to a point; infinite if they can bring a
   * pole near.
   */
  double ripple(Complex end) {
    double share = share(end, weight -> weight.delay(s) > 0);
    return share < 1 ? firstOrderRipple(end) / (1 - share) : Double.POSITIVE_INFINITY;
  }

  private double firstOrderRipple(Complex end) {
    ComplexMatrix states = lu.solve(system.b.at(s));
    ComplexMatrix outputs = system.c.at(s);
    return ripple(system.k, end, part -> outputs.times(lu.solve(part.times(states))))
        + ripple(system.b, end, part -> outputs.times(lu.solve(part)))
        + ripple(system.c, end, part -> part.times(states))
        + ripple(system.d, end, part -> part);
  }

  private double ripple(DenseFunction matrix, Complex end, UnaryOperator<ComplexMatrix> effect) {
    double sum = 0;
    for (DenseFunction.Part part : matrix.parts()) {
      if (part.weight().delay(s) > 0) {
        sum += part.weight().variation(s, end) * effect.apply(part.matrix()).frobenius();
      }
    }
    return sum;
  }

  /**
   * The angle through which det K turns on the way to another probe, or NaN if they are too far
   * apart to tell. The traces predict it, which settles the number of whole turns.
   */
  double turnTo(Probe next) {
    double predicted = 0;
    for (int j = 0; j < traces().length; j++) {
      Weight weight = system.moving.get(j).weight();
      predicted +=
          weight.at(next.s).minus(weight.at(s)).times(traces()[j].plus(next.traces()[j])).im() / 2;
    }
    double error = Math.IEEEremainder(next.lu.phase() - lu.phase() - predicted, 2 * Math.PI);
    return Math.abs(error) < Math.PI / 2 ? predicted + error : Double.NaN;
  }

  /** The derivative of log det K, which is the sum of 1/(s − pole) and more. */
  Complex logarithmicSlope() {
    Complex sum = Complex.ZERO;
    for (int j = 0; j < traces().length; j++) {
      sum = sum.plus(system.moving.get(j).weight().slope(s).times(traces()[j]));
    }
    return sum;
  }
}
