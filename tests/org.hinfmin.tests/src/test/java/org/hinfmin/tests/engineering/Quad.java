package org.hinfmin.tests.engineering;

/**
 * A number with 32 digits, as the sum of two doubles. One that is marked as rounded drops the
 * second after every operation, and passes the mark on, so one formula gives both the ideal
 * matrices and those that a finite-element program would export.
 */
record Quad(double high, double low, boolean rounded) {
  static final Quad ZERO = of(0);

  static Quad of(double value) {
    return new Quad(value, 0, false);
  }

  private Quad result(Quad other, double leading, double rest) {
    double sum = leading + rest;
    return rounded || other.rounded
        ? new Quad(sum, 0, true)
        : new Quad(sum, rest - (sum - leading), false);
  }

  Quad plus(Quad other) {
    double sum = high + other.high;
    double taken = sum - high;
    return result(other, sum, (high - (sum - taken)) + (other.high - taken) + (low + other.low));
  }

  Quad minus(Quad other) {
    return plus(new Quad(-other.high, -other.low, other.rounded));
  }

  Quad times(Quad other) {
    double product = high * other.high;
    return result(
        other,
        product,
        Math.fma(high, other.high, -product) + (high * other.low + low * other.high));
  }

  Quad times(double factor) {
    return times(of(factor));
  }

  Quad over(Quad other) {
    double first = high / other.high;
    Quad rest =
        new Quad(high, low, false).minus(new Quad(other.high, other.low, false).times(first));
    return result(other, first, rest.high / other.high);
  }

  Quad sqrt() {
    double root = Math.sqrt(high);
    return result(
        this, root, new Quad(high, low, false).minus(of(root).times(root)).high / (2 * root));
  }
}
