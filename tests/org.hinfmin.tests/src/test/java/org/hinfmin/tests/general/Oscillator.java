package org.hinfmin.tests.general;

import java.util.function.DoubleFunction;
import org.hinfmin.api.system.Complex;

/**
 * One uncoupled mode 1/d(s), with d = mass·s² + damping·s + stiffness + feedback·f(s), and what is
 * known of it in closed form.
 */
record Oscillator(double mass, double damping, Complex stiffness, double feedback, Law law) {
  /** A function f of s, as the model has it and as plain arithmetic on the axis. */
  record Law(String text, DoubleFunction<Complex> onAxis, double delay) {
    static final Law NONE = new Law("0", any -> Complex.ZERO, 0);

    static Law delay(double seconds) {
      return new Law(
          "exp(-" + seconds + "*s)",
          w -> new Complex(Math.cos(w * seconds), -Math.sin(w * seconds)),
          seconds);
    }

    /** The fractional Zener law of rubber. */
    static Law zener(double time, double power) {
      String x = "(" + time + "*s)^" + power;
      return new Law(
          "(1 + 20*" + x + ")/(1 + " + x + ")",
          w -> {
            Complex z =
                new Complex(Math.cos(power * Math.PI / 2), Math.sin(power * Math.PI / 2))
                    .times(Math.pow(time * w, power));
            return Complex.ONE.plus(z.times(20)).times(Complex.ONE.plus(z).inverse());
          },
          0);
    }
  }

  Complex denominator(double w) {
    return stiffness
        .plus(new Complex(-mass * w * w, damping * w))
        .plus(law.onAxis.apply(w).times(feedback));
  }

  /** A frequency above which the denominator only grows. */
  double highest() {
    double load = stiffness.abs() + (law.delay > 0 ? 1 : 20) * Math.abs(feedback);
    return 4 * (mass > 0 ? Math.sqrt(load / mass) + damping / mass : load / damping);
  }

  /**
   * For real coefficients and a delay. Roots cross the axis where |d without f| equals the
   * feedback, at delays that are a turn apart: to the right at the higher such frequency, and back
   * at the lower.
   */
  boolean isStable() {
    double k = stiffness.re();
    if (k + feedback <= 0) {
      return false;
    }
    double middle = damping * damping - 2 * mass * k;
    double constant = k * k - feedback * feedback;
    double root = Math.sqrt(middle * middle - 4 * mass * mass * constant);
    return mass == 0
        ? crossings(-constant / middle) == 0
        : crossings((root - middle) / (2 * mass * mass))
            == crossings((-root - middle) / (2 * mass * mass));
  }

  private long crossings(double squaredFrequency) {
    if (!(squaredFrequency > 0)) {
      return 0;
    }
    double w = Math.sqrt(squaredFrequency);
    double angle =
        -new Complex(stiffness.re() - mass * w * w, damping * w).times(-1 / feedback).arg();
    double first = angle < 0 ? angle + 2 * Math.PI : angle;
    return (long) Math.floor((w * law.delay - first) / (2 * Math.PI)) + 1;
  }
}
