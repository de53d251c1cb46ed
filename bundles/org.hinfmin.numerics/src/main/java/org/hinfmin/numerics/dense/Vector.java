package org.hinfmin.numerics.dense;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.hinfmin.api.system.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A real or complex vector.
 *
 * @param re the real part
 * @param im the imaginary part, or null if there is none
 */
public record Vector(double[] re, double @Nullable [] im) {
  public static Vector zero(int length, boolean complex) {
    return new Vector(new double[length], complex ? new double[length] : null);
  }

  public static Vector unit(int length, int index) {
    Vector unit = zero(length, false);
    unit.re[index] = 1;
    return unit;
  }

  /** A real vector with independent standard normal entries. */
  public static Vector random(int length, long seed) {
    var random = new SplittableRandom(seed);
    double[] values = new double[length];
    for (int i = 0; i < length; i++) {
      values[i] = random.nextGaussian();
    }
    return new Vector(values, null);
  }

  public int length() {
    return re.length;
  }

  public Complex get(int index) {
    return new Complex(re[index], im == null ? 0 : im[index]);
  }

  /** Sets one entry. A real vector takes only the real part. */
  public void set(int index, Complex value) {
    re[index] = value.re();
    if (im != null) {
      im[index] = value.im();
    }
  }

  /** Adds to one entry, likewise. */
  public void add(int index, Complex value) {
    set(index, get(index).plus(value));
  }

  /** The real part and, if there is one, the imaginary part. They are not copies. */
  public List<double[]> parts() {
    return im == null ? List.of(re) : List.of(re, im);
  }

  /** A copy, which is given a zero imaginary part if it is to be complex and has none. */
  public Vector copy(boolean complex) {
    return new Vector(re.clone(), im != null ? im.clone() : complex ? new double[re.length] : null);
  }

  /** Applies a real linear map. */
  public Vector map(UnaryOperator<double[]> linear) {
    return new Vector(linear.apply(re), im == null ? null : linear.apply(im));
  }

  public Vector conjugate() {
    Vector copy = copy(false);
    if (copy.im != null) {
      Columns.scale(copy.im, -1);
    }
    return copy;
  }

  public double norm() {
    return Math.hypot(Columns.norm(re), im == null ? 0 : Columns.norm(im));
  }

  /** Scales this vector to length 1 unless it is negligible, and returns its former length. */
  public double normalize() {
    double norm = norm();
    scale(norm >= Double.MIN_NORMAL ? 1 / norm : 0);
    return norm;
  }

  public void scale(double factor) {
    parts().forEach(part -> Columns.scale(part, factor));
  }

  /** Adds a multiple of another vector. A real vector takes only the real part. */
  public void add(Complex factor, Vector other) {
    if (im != null && other.im != null) {
      ComplexMatrix.subtract(re, im, -factor.re(), -factor.im(), other.re, other.im, 0);
      return;
    }
    Columns.add(re, factor.re(), other.re);
    if (other.im != null) {
      Columns.add(re, -factor.im(), other.im);
    }
    if (im != null) {
      Columns.add(im, factor.im(), other.re);
    }
  }

  /** The sum of the entries' products, with neither side conjugated. */
  public Complex dot(Vector other) {
    double[][] products = Columns.dots(parts(), other.parts());
    boolean both = im != null && other.im != null;
    return new Complex(
        products[0][0] - (both ? products[1][1] : 0),
        (im == null ? 0 : products[0][1]) + (other.im == null ? 0 : products[1][0]));
  }
}
