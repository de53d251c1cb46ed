package org.hinfmin.engine.internal.gains;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;

/**
 * What each parameter of a closed loop is to its controller.
 *
 * @param sizes that make the loop about 1; infinity for a parameter that is no gain
 * @param orders the lowest order of a controller that has the entry
 * @param poles whether it lies on the diagonal of AK
 */
record GainScales(double[] sizes, int[] orders, boolean[] poles) {
  /** In discrete time, ten times this covers the unit disc. */
  private static final double DISCRETE_RATE = 0.1;

  private interface Entry {
    void accept(int parameter, int row, int column);
  }

  static GainScales of(ParametricSystem system, Feedback loop, Run run) {
    double[] base = system.parameters().stream().mapToDouble(GainScales::nearestToZero).toArray();
    ParametricSystem plant = loop.plant().filter(whole -> whole.isDefinedAt(base)).orElse(null);
    if (plant == null) {
      GainScales found = none(base.length);
      Arrays.setAll(found.sizes, i -> system.parameters().get(i).isBounded() ? found.sizes[i] : 1);
      return found;
    }
    ControlPath path = ControlPath.of(plant, loop, base);
    Band dynamics = path.dynamics(run);
    double frequency = Math.pow(dynamics.low(), 2.0 / 3) * Math.cbrt(dynamics.high());
    return at(loop, path, frequency, path.unitGains(new double[] {frequency}, run)[0]);
  }

  static GainScales none(int parameters) {
    var found =
        new GainScales(new double[parameters], new int[parameters], new boolean[parameters]);
    Arrays.fill(found.sizes, Double.POSITIVE_INFINITY);
    return found;
  }

  /** The scales of a loop that crosses over at this frequency, where that takes this gain. */
  static GainScales at(Feedback loop, ControlPath path, double frequency, double gain) {
    double[] base = path.base();
    double[] u = path.controls();
    double[] y = path.measurements();
    GainScales found = none(base.length);
    for (int k = 0; k < loop.pids().size(); k++) {
      double kp = gain * u[k] * y[k];
      double[] sizes = {kp, kp * frequency, kp / frequency, 1 / frequency};
      for (int term = 0; term < sizes.length; term++) {
        int index = parameterOf(loop.pids().get(k).terms().get(term), base);
        if (index >= 0) {
          found.set(index, sizes[term], 0, false);
        }
      }
    }
    if (loop.pids().isEmpty()) {
      double rate = loop.openLoop().sampleTime().isPresent() ? DISCRETE_RATE : frequency;
      double coupling = Math.sqrt(gain * rate);
      forEachEntry(loop.d(), base, (k, i, j) -> found.set(k, gain * u[i] * y[j], 0, false));
      forEachEntry(loop.c(), base, (k, i, j) -> found.set(k, coupling * u[i], j + 1, false));
      forEachEntry(loop.b(), base, (k, i, j) -> found.set(k, coupling * y[j], i + 1, false));
      forEachEntry(loop.a(), base, (k, i, j) -> found.set(k, rate, Math.max(i, j) + 1, i == j));
    }
    return found;
  }

  /** The index of the parameter that a PID's term is, or −1 if it is a number. */
  static int parameterOf(Coefficient term, double[] base) {
    double[] slopes = term.gradient(base);
    return IntStream.range(0, slopes.length).filter(k -> slopes[k] != 0).findFirst().orElse(-1);
  }

  static double nearestToZero(Parameter parameter) {
    return Math.max(parameter.min(), Math.min(parameter.max(), 0));
  }

  private void set(int parameter, double size, int order, boolean pole) {
    sizes[parameter] = size;
    orders[parameter] = order;
    poles[parameter] = pole;
  }

  private static void forEachEntry(AffineMatrix block, double[] base, Entry action) {
    for (Term term : block.terms()) {
      double[] slopes = term.coefficient().gradient(base);
      term.matrix()
          .createCoordinateIterator()
          .forEachRemaining(
              entry ->
                  IntStream.range(0, slopes.length)
                      .filter(k -> slopes[k] != 0)
                      .forEach(k -> action.accept(k, entry.row, entry.col)));
    }
  }
}
