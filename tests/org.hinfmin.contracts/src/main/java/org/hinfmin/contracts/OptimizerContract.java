package org.hinfmin.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every optimizer must do. */
public abstract class OptimizerContract extends ProviderContract {
  /** The optimizer under test. */
  protected abstract Optimizer optimizer();

  @Override
  protected final Provider provider() {
    return optimizer();
  }

  /** The largest of the squared distances to some centres, plus one. It has kinks between them. */
  protected static Objective farthest(double[]... centres) {
    return point -> {
      assertThat(Arrays.stream(point).allMatch(x -> x >= 0 && x <= 1))
          .as("inside the box")
          .isTrue();
      return Arrays.stream(centres)
          .map(
              centre -> {
                double[] gradient =
                    IntStream.range(0, point.length)
                        .mapToDouble(i -> 2 * (point[i] - centre[i]))
                        .toArray();
                return new Evaluation(
                    point.clone(), 1 + Arrays.stream(gradient).map(g -> g * g / 4).sum(), gradient);
              })
          .max(Comparator.comparingDouble(Evaluation::value))
          .orElseThrow();
    };
  }

  /** Wells at 0.1, 0.3, ... that deepen to the right, so that the last is the lowest. */
  protected static Objective wells() {
    return point -> {
      double phase = 10 * Math.PI * point[0];
      return new Evaluation(
          point.clone(),
          Math.cos(phase) - 0.2 * point[0],
          new double[] {-10 * Math.PI * Math.sin(phase) - 0.2});
    };
  }

  /** A search of the whole box from one start, with the default options. */
  protected final Optimum minimize(Objective objective, double... start) {
    return optimizer().minimize(new Search(objective, List.of(start)), Options.DEFAULTS);
  }

  /** Options under which luck with random starts cannot hide that a descent stalls at a kink. */
  protected Options withoutRestarts() {
    return Options.DEFAULTS;
  }

  @Test
  protected void findsASmoothInteriorMinimum() {
    Evaluation best = minimize(farthest(new double[] {0.3, 0.71, 0.9}), 0.5, 0.5, 0.5).best();
    assertThat(best.point()).containsExactly(new double[] {0.3, 0.71, 0.9}, within(1e-4));
  }

  @Test
  protected void landsExactlyOnBounds() {
    double[] point = minimize(farthest(new double[] {-1, 0.37, 2}), 0.5, 0.5, 0.5).best().point();
    assertThat(point[0]).isZero();
    assertThat(point[1]).isCloseTo(0.37, within(1e-4));
    assertThat(point[2]).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  protected void followsAKinkFromAStartThatLiesOnIt(int dimension) {
    var random = new Random(dimension);
    for (int trial = 0; trial < 10; trial++) {
      double[] middle = random.doubles(dimension, 0.3, 0.7).toArray();
      double[] first = middle.clone();
      double[] second = middle.clone();
      double[] start = random.doubles(dimension).toArray();
      first[0] -= 3;
      second[0] += 3;
      start[0] = middle[0];
      var search = new Search(farthest(first, second), List.of(start));
      assertThat(optimizer().minimize(search, withoutRestarts()).best().value())
          .isCloseTo(10, within(1e-7));
    }
  }

  @Test
  protected void findsAKinkOnTheBoundary() {
    Objective objective = farthest(new double[] {-0.6, -1}, new double[] {1.3, -1});
    assertThat(minimize(objective, 0.9, 0.9).best().value())
        .isCloseTo(2 + 0.95 * 0.95, within(1e-7));
  }

  @Test
  protected void getsOutOfARegionWhereTheObjectiveIsInfinite() {
    Objective bowl = farthest(new double[] {0.8, 0.2});
    Objective walled = point -> point[0] < 0.6 ? Evaluation.infinite(point) : bowl.evaluate(point);
    assertThat(minimize(walled, 0.1, 0.5).best().value()).isCloseTo(1, within(1e-8));
  }

  @Test
  protected void staysPutOnAPlateau() {
    Objective flat = point -> new Evaluation(point.clone(), 3, new double[2]);
    assertThat(minimize(flat, 0.25, 0.75).best().point()).containsExactly(0.25, 0.75);
  }

  @Test
  protected void givesTheSameAnswerTwice() {
    assertThat(minimize(wells(), 0.1).best().point())
        .isEqualTo(minimize(wells(), 0.1).best().point());
  }

  @Test
  protected void answersWithAnEvaluationThatItMadeAndNoWorseThanAnyStart() {
    var search = new Search(wells(), List.of(new double[] {0.1}, new double[] {0.9}));
    Optimum optimum = optimizer().minimize(search.withLocal(true), Options.DEFAULTS);
    assertThat(optimum.best().value())
        .isEqualTo(wells().evaluate(optimum.best().point()).value())
        .isLessThanOrEqualTo(wells().evaluate(new double[] {0.9}).value())
        .isGreaterThanOrEqualTo(optimum.lowerBound());
  }

  @Test
  protected void servesSeveralSearchesAtOnce() {
    Optimizer shared = optimizer();
    IntToDoubleFunction lowest =
        i ->
            shared
                .minimize(
                    new Search(farthest(new double[] {-i, 0.4}), List.of(new double[] {0.5, 0.5})),
                    Options.DEFAULTS)
                .best()
                .value();
    assertThat(IntStream.range(0, 8).parallel().mapToDouble(lowest).toArray())
        .isEqualTo(IntStream.range(0, 8).mapToDouble(lowest).toArray());
  }

  @Test
  protected void letsTheObjectivesExceptionsPass() {
    Objective cancelling =
        point -> {
          throw new IllegalStateException("cancelled");
        };
    assertThatThrownBy(() -> minimize(cancelling, 0.5)).hasMessage("cancelled");
  }
}
