package org.hinfmin.tests.engineering;

import java.util.Arrays;

/** Gaussian elimination in a band, with 32 digits, and sharing no code with the product. */
final class BandSolver {
  record Number(Quad re, Quad im) {
    static final Number ZERO = new Number(Quad.ZERO, Quad.ZERO);

    static Number of(double real) {
      return new Number(Quad.of(real), Quad.ZERO);
    }

    Number plus(Number other) {
      return new Number(re.plus(other.re), im.plus(other.im));
    }

    Number times(Number other) {
      return new Number(
          re.times(other.re).minus(im.times(other.im)),
          re.times(other.im).plus(im.times(other.re)));
    }

    Number times(Quad factor) {
      return new Number(re.times(factor), im.times(factor));
    }

    Number negatedInverse() {
      Quad squares = re.times(re).plus(im.times(im));
      return new Number(re.over(squares).times(-1), im.over(squares));
    }

    double abs() {
      return Math.hypot(re.high(), im.high());
    }
  }

  private final int[] place;
  private final int width;

  /** Row i holds the columns from i − width to i + width. */
  private final Number[][] band;

  /** Begins a zero matrix. Its unknowns are eliminated in the order of their places, unpivoted. */
  BandSolver(int[] place, int width) {
    this.place = place;
    this.width = width;
    band = new Number[place.length][2 * width + 1];
  }

  BandSolver add(Number weight, Assembly matrix) {
    matrix.forEach((i, j, value) -> add(place[i], place[j], weight.times(value)));
    return this;
  }

  private void add(int row, int column, Number value) {
    Number old = at(row, column);
    band[row][column - row + width] = old == null ? value : old.plus(value);
  }

  private Number at(int row, int column) {
    return band[row][column - row + width];
  }

  BandSolver factor() {
    for (int k = 0; k < band.length; k++) {
      band[k][width] = at(k, k).negatedInverse();
      int last = Math.min(band.length - 1, k + width);
      for (int i = k + 1; i <= last; i++) {
        if (at(i, k) != null) {
          band[i][k - i + width] = at(i, k).times(at(k, k));
          for (int j = k + 1; j <= last; j++) {
            if (at(k, j) != null) {
              add(i, j, at(i, k).times(at(k, j)));
            }
          }
        }
      }
    }
    return this;
  }

  Number[] solve(double[] right) {
    Number[] x = new Number[right.length];
    for (int i = 0; i < x.length; i++) {
      x[place[i]] = Number.of(right[i]);
    }
    for (int i = 0; i < x.length; i++) {
      for (int k = Math.max(0, i - width); k < i; k++) {
        x[i] = at(i, k) == null ? x[i] : x[i].plus(at(i, k).times(x[k]));
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = x[i].times(Quad.of(-1));
      for (int j = i + 1; j <= Math.min(x.length - 1, i + width); j++) {
        x[i] = at(i, j) == null ? x[i] : x[i].plus(at(i, j).times(x[j]));
      }
      x[i] = x[i].times(at(i, i));
    }
    return Arrays.stream(place).mapToObj(i -> x[i]).toArray(Number[]::new);
  }
}
