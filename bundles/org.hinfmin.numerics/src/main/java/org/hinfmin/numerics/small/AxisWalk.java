package org.hinfmin.numerics.small;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Steps up the imaginary axis of a small general system, so closely that no pole of K or of a
 * coefficient is passed unseen. A step may span many turns of a delay; {@link SampledCurve} looks
 * inside those.
 */
final class AxisWalk {
  /** A delay is resolved by steps that turn it through this angle. */
  static final double RESOLVED_ANGLE = 0.5;

  /**
   * No step is shorter than this share of the frequency. A pole that asks for less is on the axis.
   */
  private static final double ON_AXIS = 3e-13;

  /** It then lies within this many of the shortest steps. */
  private static final int STEPS_TO_POLE = 50;

  /**
   * It is passed at this relative distance, at which one that is hidden adds only rounding error.
   */
  private static final double CLEARANCE = 1e-8;

  /**
   * The first step from 0 is this share of a safe one, since the slowest pole may lie on the real
   * axis.
   */
  private static final double FIRST_SHARE = 0.1;

  /** At a branch point at 0, the walk begins at this share of the band. */
  private static final double LOWEST_SHARE = 1e-18;

  /**
   * A step over more than this angle of the delays, about three turns, takes no account of their
   * poles.
   */
  private static final double LONG_ANGLE = 20;

  /** What a probe costs, in gains. */
  private static final int GAINS_PER_PROBE = 10;

  private static final Complex UP = Complex.imaginary(1);

  /**
   * One step.
   *
   * @param gain at its lower end
   * @param ripple how far delays can move the gain within it: 0 if they are resolved, and infinite
   *     if they can bring a pole near
   */
  record Step(Band band, double gain, double ripple) {}

  private final DenseTransfer system;
  private final Probe.Care care;
  private final List<Double> axisPoles = new ArrayList<>();
  private int budget;

  /** Prepares walks of this many steps in all. */
  AxisWalk(DenseTransfer system, Probe.Care care, int budget) {
    this.system = system;
    this.care = care;
    this.budget = budget;
  }

  /**
   * Steps through a band, or through its lower part if the budget runs out.
   *
   * @param resolving whether the delays must be resolved too
   */
  List<Step> through(Band band, boolean resolving) {
    var steps = new ArrayList<Step>();
    double frequency = band.low();
    while (frequency < band.high() && budget > 0) {
      Checkpoint.pass();
      budget--;
      Step step = stepFrom(frequency, band.high(), resolving);
      steps.addAll(resolving ? divided(step) : List.of(step));
      frequency = step.band.high();
    }
    return steps;
  }

  /**
   * Where no pole is near, the delays are resolved by gains alone, which cost far less than probes.
   */
  private List<Step> divided(Step step) {
    double low = step.band.low();
    double length = step.band.high() - low;
    int count = (int) Math.ceil(length * system.delay(Complex.imaginary(low)) / RESOLVED_ANGLE);
    var parts = new ArrayList<>(List.of(step));
    for (int i = 1; i < count; i++) {
      double frequency = low + length * i / count;
      parts.add(new Step(new Band(frequency, step.band.high()), system.gain(frequency), 0));
    }
    budget -= count / GAINS_PER_PROBE;
    return parts;
  }

  private Step stepFrom(double frequency, double high, boolean resolving) {
    var probe = new Probe(system, Complex.imaginary(frequency), care);
    double delay = system.delay(probe.s);
    double shortest = frequency > 0 ? ON_AXIS * frequency : LOWEST_SHARE * high;
    double length =
        probe.reach(
            UP, shortest, frequency > 0 ? frequency : high, weight -> weight.delay(probe.s) == 0);
    while (length > shortest && !system.isAnalyticAround(probe.s, length)) {
      length /= 2;
    }
    if (resolving || delay * length <= LONG_ANGLE) {
      length = probe.reach(UP, shortest, length, any -> true);
    }
    if (frequency == 0) {
      length = FIRST_SHARE * Math.min(length, RESOLVED_ANGLE / delay);
    } else if (length <= shortest) {
      axisPoles.add(frequency);
      length = CLEARANCE * frequency;
    }
    var band = new Band(frequency, Math.min(high, frequency + length));
    Complex end = Complex.imaginary(band.high());
    double ripple = delay * length <= RESOLVED_ANGLE || resolving ? 0 : probe.ripple(end);
    return new Step(band, probe.gain(), ripple);
  }

  /**
   * The frequencies at which it met a pole on the axis, each moved from just before the pole onto
   * it.
   */
  List<Double> axisPoles() {
    return axisPoles.stream()
        .map(
            before ->
                IntStream.range(0, STEPS_TO_POLE)
                    .mapToDouble(i -> before * (1 + i * ON_AXIS))
                    .toArray())
        .map(grid -> LocalMaxima.of(system::gain, grid, true).get(0).frequency())
        .toList();
  }

  /** Whether a frequency is so near to such a pole that its gain tells nothing. */
  boolean isBesidePole(double frequency) {
    return axisPoles.stream().anyMatch(pole -> Math.abs(frequency - pole) < CLEARANCE * pole / 2);
  }
}
