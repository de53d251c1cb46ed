package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.Complex;
import org.hinfmin.engine.GoalResult;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded absorbers with weights, limits, constraints and uncertain data, against brute force on
 * their closed form.
 */
class GoalComparisonTest {
  private static final int GRID = 20;
  private static final int CASES = 12;
  private static final int FREQUENCIES = 160;
  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, "full".equals(System.getProperty("hinfmin.comparison")) ? 300 : 54);
  }

  /** A host of mass 1 and stiffness e, with an absorber on the spring k and the damper c. */
  private record Absorber(
      double mass,
      double hostDamping,
      double spread,
      double corner,
      double strokeWeight,
      double limit,
      double budget) {
    static Absorber of(long seed) {
      var random = new SplittableRandom(seed);
      double mass = random.nextDouble(0.03, 0.2);
      int kind = (int) (seed % 3);
      return new Absorber(
          mass,
          random.nextDouble(0.01, 0.08),
          seed % 2 == 0 ? random.nextDouble(0.02, 0.25) : 0,
          random.nextDouble(0.3, 5),
          kind == 0 ? random.nextDouble(0.1, 0.8) : 1,
          kind == 0 ? Double.NaN : random.nextDouble(0.7, 1.6) / mass,
          kind == 2 ? random.nextDouble(1.1, 2.2) * mass : 100);
    }

    String text() {
      return """
      parameters: {k: [%s, %s], c: [%s, %s], e: {min: %s, max: %s, uncertain: true}}
      structure: {mass: [[1]], damping: [[%s]], stiffness: e, input: [[1]], position-output: [[1]]}
      attachments: {absorber: {at: 1, tuned-mass: %s, spring: k, damper: c}}
      goals:
        host: {weight: 1/(s/%s + 1)}
        stroke: {outputs: absorber, %s}
      constraints: [k + 2*c <= %s]
      """
          .formatted(
              mass / 4,
              2 * mass,
              mass / 50,
              mass,
              1 - spread,
              1 + spread,
              hostDamping,
              mass,
              corner,
              Double.isNaN(limit) ? "weight: " + strokeWeight : "at-most: " + limit,
              budget);
    }

    double gain(int goal, double k, double c, double e, double w) {
      var link = new Complex(k, c * w);
      var inertia = Complex.real(-mass * w * w);
      Complex share = link.plus(inertia).inverse();
      double host =
          new Complex(e - w * w, hostDamping * w)
              .plus(link.times(inertia).times(share))
              .inverse()
              .abs();
      return goal == 0
          ? host / Math.hypot(1, w / corner)
          : strokeWeight * host * inertia.times(share).abs();
    }

    /** Each local maximum of a grid is closed in on by thirds. */
    double peak(int goal, double k, double c, double e) {
      double step = 2.0 / FREQUENCIES;
      double[] gains =
          IntStream.rangeClosed(0, FREQUENCIES)
              .mapToDouble(i -> gain(goal, k, c, e, i * step))
              .toArray();
      double highest = gains[0];
      for (int i = 1; i < FREQUENCIES; i++) {
        if (gains[i] >= gains[i - 1] && gains[i] >= gains[i + 1]) {
          double low = (i - 1) * step;
          double high = (i + 1) * step;
          while (high - low > 1e-7) {
            double third = (high - low) / 3;
            boolean rising = gain(goal, k, c, e, low + third) < gain(goal, k, c, e, high - third);
            low += rising ? third : 0;
            high -= rising ? 0 : third;
          }
          highest = Math.max(highest, gain(goal, k, c, e, low));
        }
      }
      return highest;
    }

    double worst(int goal, double k, double c, int cases) {
      return IntStream.rangeClosed(0, spread == 0 ? 0 : cases)
          .mapToDouble(i -> peak(goal, k, c, 1 + spread * (2.0 * i / cases - 1)))
          .max()
          .orElseThrow();
    }

    /** Infinite unless the point keeps the limit and the budget. */
    double objective(double k, double c, int cases) {
      if (k + 2 * c > budget || k < mass / 4 || k > 2 * mass || c < mass / 50 || c > mass) {
        return Double.POSITIVE_INFINITY;
      }
      double stroke = worst(1, k, c, cases);
      return stroke > limit
          ? Double.POSITIVE_INFINITY
          : Math.max(worst(0, k, c, cases), Double.isNaN(limit) ? stroke : 0);
    }

    /** The lowest point of a grid round a centre, in logarithms, that is below a level. */
    double[] lowest(double k, double c, double reach, double level) {
      double[] best = {k, c, level};
      for (int i = 0; i <= GRID; i++) {
        for (int j = 0; j <= GRID; j++) {
          double spring = k * Math.exp(reach * (2.0 * i / GRID - 1));
          double damper = c * Math.exp(2 * reach * (2.0 * j / GRID - 1));
          // Few cases can only lower the objective, so most points are ruled out cheaply.
          double value =
              objective(spring, damper, 1) < best[2] ? objective(spring, damper, CASES) : level;
          best = value < best[2] ? new double[] {spring, damper, value} : best;
        }
      }
      return best;
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithBruteForce(long seed) throws IOException {
    Absorber absorber = Absorber.of(seed);
    Result result = Systems.minimize(Systems.parse(folder, absorber.text()));
    double k = result.parameters().get("k");
    double c = result.parameters().get("c");
    for (int goal = 0; goal < 2; goal++) {
      GoalResult found = result.goals().get(goal);
      assertThat(found.norm().gain())
          .isCloseTo(absorber.peak(goal, k, c, found.worstCase().get("e")), withinPercentage(1e-5));
      assertThat(absorber.worst(goal, k, c, 100)).isLessThan((1 + 1e-7) * found.norm().gain());
      assertThat(found.nominal().gain())
          .isCloseTo(absorber.peak(goal, k, c, 1), withinPercentage(1e-5));
    }
    assertThat(k + 2 * c).isLessThanOrEqualTo(absorber.budget);

    double[] best = {
      absorber.mass * Math.sqrt(0.5), absorber.mass * Math.sqrt(0.02), Double.POSITIVE_INFINITY
    };
    for (double reach = 1.04; reach > 0.01; reach /= 6) {
      best = absorber.lowest(best[0], best[1], reach, best[2]);
    }
    if (result.status() == Status.INFEASIBLE) {
      assertThat(best[2]).isInfinite();
    } else {
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.goals()).allMatch(GoalResult::isMet);
      assertThat(result.norm()).isLessThan((1 + 1e-5) * absorber.objective(best[0], best[1], 400));
    }
  }
}
