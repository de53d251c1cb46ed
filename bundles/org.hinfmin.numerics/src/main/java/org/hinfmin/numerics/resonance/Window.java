package org.hinfmin.numerics.resonance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The host's response in one band. The modes near it are summed one by one, and all others together
 * are a Chebyshev series, so a value costs the same however many modes there are.
 */
final class Window {
  /** A pole within this many half-widths of the band's centre is near. */
  private static final double NEAR = 3;

  /** Each term gains a factor of 5.8 on poles that are not near, so these give twelve digits. */
  private static final int TERMS = 16;

  /** This many times below a pole, it changes the response by under 1%. */
  private static final double FLAT = 8;

  /** The series on a band, with the real and the imaginary part of each coefficient in turn. */
  private record Series(Band band, double[][] whole, double[][] loop) {
    static final Series NONE = new Series(new Band(0, 1), new double[0][], new double[0][]);
  }

  private final Residues residues;
  private final ModalLaw law;
  private final Band band;

  /** The modes that are summed, the near ones first. */
  private final int[] modes;

  private final int near;

  /** So many of the near ones have a pole so close to the band that a zero could hide behind it. */
  private final int sharp;

  private final Series series;

  private Window(
      Residues residues, ModalLaw law, Band band, int[] modes, int near, int sharp, Series series) {
    this.sharp = sharp;
    this.residues = residues;
    this.law = law;
    this.band = band;
    this.modes = modes;
    this.near = near;
    this.series = series;
  }

  static Window everywhere(Residues residues, ModalLaw law) {
    int count = residues.whole.length;
    return new Window(
        residues, law, Band.ALL, IntStream.range(0, count).toArray(), count, 0, Series.NONE);
  }

  Band band() {
    return band;
  }

  /** The same sums on a finite part of the band. */
  Window focused(Band part) {
    Complex centre = Complex.imaginary((part.low() + part.high()) / 2);
    double reach = NEAR * (part.high() - part.low()) / 2;
    int[] sorted = new int[modes.length];
    int count = 0;
    int close = 0;
    int far = modes.length;
    for (int mode : modes) {
      boolean isNear = false;
      boolean isSharp = false;
      for (Complex pole : law.poles(mode)) {
        boolean within = pole.minus(centre).abs() < reach;
        isNear |= within;
        isSharp |=
            within && 2 * pole.minus(Complex.imaginary(part.clamp(pole.im()))).abs() < pole.abs();
      }
      sorted[isNear ? count++ : --far] = mode;
      if (isSharp) {
        sorted[count - 1] = sorted[close];
        sorted[close++] = mode;
      }
    }
    return new Window(residues, law, part, sorted, count, close, series);
  }

  /** A window with a series of its own, if that makes its values cheaper. */
  Window condensed() {
    if (modes.length - near + series.whole.length <= 3 * TERMS || band.low() == band.high()) {
      return this;
    }
    double[][] whole = new double[2 * TERMS][residues.rows * residues.columns];
    for (int node = 0; node < TERMS; node++) {
      Checkpoint.pass();
      double angle = Math.PI * (node + 0.5) / TERMS;
      Vector far =
          sum(
              Complex.imaginary(
                  band.low() + (band.high() - band.low()) * (1 + Math.cos(angle)) / 2),
              near);
      for (int k = 0; k < whole.length; k++) {
        int degree = k / 2;
        Columns.add(
            whole[k],
            (degree == 0 ? 1 : 2) * Math.cos(degree * angle) / TERMS,
            far.parts().get(k % 2));
      }
    }
    return new Window(
        residues,
        law,
        band,
        Arrays.copyOf(modes, near),
        near,
        sharp,
        new Series(
            band, whole, Arrays.stream(whole).map(residues::loopOf).toArray(double[][]::new)));
  }

  /** The poles of the modes that are multiplied out. */
  List<Complex> sharpPoles() {
    return Arrays.stream(modes, 0, sharp).mapToObj(law::poles).flatMap(List::stream).toList();
  }

  /** A frequency below which the host's response hardly changes in this band. */
  double flatBelow() {
    double slowest = band.high();
    for (int k = 0; k < near && band.low() == 0; k++) {
      slowest = Math.min(slowest, law.poles(modes[k]).get(0).abs());
    }
    return band.low() > 0 ? band.low() : slowest / FLAT;
  }

  /** G, laid out as in {@link Residues}. */
  Vector response(Complex s) {
    return sum(s, 0);
  }

  private Vector sum(Complex s, int from) {
    double[] re = new double[residues.rows * residues.columns];
    double[] im = new double[re.length];
    double[] weight = new double[4];
    for (int k = from; k < modes.length; k++) {
      law.reciprocal(modes[k], s.re(), s.im(), weight);
      add(re, im, weight[0], weight[1], residues.whole[modes[k]]);
    }
    addSeries(re, im, s, series.whole, false);
    return new Vector(re, im);
  }

  /**
   * What the support sees of the host at one point.
   *
   * @param value that block of G
   * @param slope its derivative by s
   * @param nearFactor of the product of the sharp modes' polynomials, which cancels their poles
   */
  record Loop(Vector value, Vector slope, Logarithm nearFactor) {}

  Loop loop(Complex s) {
    double[][] parts = ComplexMatrix.zeros(4, residues.support * residues.support);
    double[] weight = new double[4];
    Complex product = Complex.ONE;
    int exponent = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    for (int k = 0; k < modes.length; k++) {
      law.reciprocal(modes[k], s.re(), s.im(), weight);
      double[] entries = residues.loop[modes[k]];
      add(parts[0], parts[1], weight[0], weight[1], entries);
      add(
          parts[2],
          parts[3],
          weight[1] * weight[3] - weight[0] * weight[2],
          -weight[0] * weight[3] - weight[1] * weight[2],
          entries);
      if (k < sharp) {
        slopeRe += weight[2];
        slopeIm += weight[3];
        int digits = Math.getExponent(Math.abs(product.re()) + Math.abs(product.im()));
        double unit = Double.longBitsToDouble((long) (Double.MAX_EXPONENT - digits) << 52);
        product = product.times(new Complex(weight[0] * unit, weight[1] * unit));
        exponent += digits;
      }
    }
    addSeries(parts[0], parts[1], s, series.loop, false);
    addSeries(parts[2], parts[3], s, series.loop, true);
    return new Loop(
        new Vector(parts[0], parts[1]),
        new Vector(parts[2], parts[3]),
        new Logarithm(
            new Complex(-Math.log(product.abs()) - exponent * Math.log(2), -product.arg()),
            new Complex(slopeRe, slopeIm)));
  }

  private static void add(double[] re, double[] im, double x, double y, double[] entries) {
    for (int i = 0; i < entries.length; i++) {
      double entry = entries[i];
      re[i] += x * entry;
      im[i] += y * entry;
    }
  }

  /** The derivative of a Chebyshev polynomial is its degree times one of the second kind. */
  private void addSeries(
      double[] re, double[] im, Complex s, double[][] coefficients, boolean derivative) {
    double half = (series.band.high() - series.band.low()) / 2;
    double x = (s.im() - series.band.low()) / half - 1;
    double y = -s.re() / half;
    double beforeRe = derivative ? 0 : x;
    double beforeIm = derivative ? 1 / half : y;
    double nowRe = derivative ? 0 : 1;
    double nowIm = 0;
    for (int degree = 0; 2 * degree < coefficients.length; degree++) {
      double factor = derivative ? degree : 1;
      add(re, im, factor * nowRe, factor * nowIm, coefficients[2 * degree]);
      add(re, im, -factor * nowIm, factor * nowRe, coefficients[2 * degree + 1]);
      double nextRe = 2 * (x * nowRe - y * nowIm) - beforeRe;
      double nextIm = 2 * (x * nowIm + y * nowRe) - beforeIm;
      beforeRe = nowRe;
      beforeIm = nowIm;
      nowRe = nextRe;
      nowIm = nextIm;
    }
  }
}
