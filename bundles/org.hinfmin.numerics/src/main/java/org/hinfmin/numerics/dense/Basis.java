package org.hinfmin.numerics.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Real columns of length 1 that are orthogonal, or for very long ones nearly so. Those are made
 * orthogonal in a random sketch (Balabanov and Grigori, 2022), which reads the basis once, not four
 * times.
 */
public final class Basis {
  /** A pass that shortens a vector by less than this has left it orthogonal to rounding. */
  private static final double CLEAN_PASS = 0.5;

  /** The same for a sketch, in which a millionth of a right angle is of no account. */
  private static final double CLEAN_SKETCH = 1e-9;

  private static final int MOST_PASSES = 3;

  /**
   * A power of two, and far above the number of columns, so that angles change by a few percent.
   */
  private static final int SKETCH_LENGTH = 1 << 13;

  private static final int SKETCHED_FROM = 8 * SKETCH_LENGTH;

  /** A sketch that changes a vector's length by more than this factor has failed on it. */
  private static final double MOST_DISTORTION = 2;

  private final List<double[]> columns = new ArrayList<>();
  private final List<double[]> sketches = new ArrayList<>();

  public List<double[]> columns() {
    return columns;
  }

  /** Takes over a vector that {@link #orthonormalize} has left. */
  public void add(double[] x) {
    columns.add(x);
    if (x.length >= SKETCHED_FROM) {
      sketches.add(sketch(x));
    }
  }

  /**
   * Turns a vector in place into a unit vector orthogonal to the basis.
   *
   * @return the length of its part outside the basis, or 0 if there is none to speak of
   */
  public double orthonormalize(double[] x) {
    var vector = new Vector(x, null);
    double outside = vector.normalize();
    for (int pass = 0; pass < MOST_PASSES && outside > 0 && Double.isFinite(outside); pass++) {
      Columns.subtract(columns, new double[][] {coordinates(x)}, List.of(x));
      double kept = vector.normalize();
      outside *= kept;
      if (kept > (sketches.isEmpty() ? CLEAN_PASS : CLEAN_SKETCH)) {
        return outside;
      }
    }
    return 0;
  }

  /** The weights of the columns in the vector's projection on them. */
  public double[] coordinates(double[] x) {
    if (sketches.isEmpty()) {
      return Columns.dots(columns, List.of(x))[0];
    }
    List<double[]> rest = List.of(sketch(x));
    double[] weights = new double[columns.size()];
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[][] more = Columns.dots(sketches, rest);
      for (int j = 0; j < weights.length; j++) {
        // A column that the sketch has all but lost takes no part, lest it get a huge weight.
        double length = Columns.norm(sketches.get(j));
        more[0][j] = length * MOST_DISTORTION > 1 ? more[0][j] / (length * length) : 0;
      }
      Columns.subtract(sketches, more, rest);
      Columns.add(weights, 1, more[0]);
    }
    return weights;
  }

  /** Adds each entry, with a random sign, to a random entry of a short vector. */
  private static double[] sketch(double[] x) {
    double[] sketch = new double[SKETCH_LENGTH];
    var random = new SplittableRandom(0);
    for (double entry : x) {
      long bits = random.nextLong();
      sketch[(int) bits & (SKETCH_LENGTH - 1)] += entry * ((bits >> 63) | 1);
    }
    return sketch;
  }

  /** A new unit vector orthogonal to the basis: from the preferred one, or else a random one. */
  public double[] complement(double[] preferred) {
    double[] x = preferred.clone();
    for (int seed = columns.size(); orthonormalize(x) < Math.sqrt(Math.ulp(1.0)); seed++) {
      x = Vector.random(x.length, seed).re();
    }
    return x;
  }
}
