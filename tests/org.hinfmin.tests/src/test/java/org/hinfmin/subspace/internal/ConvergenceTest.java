package org.hinfmin.subspace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.reduction.Interpolant;
import org.hinfmin.numerics.reduction.OrthogonalBases;
import org.hinfmin.numerics.reduction.Projection;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.DenseSystem;
import org.hinfmin.numerics.small.Directions;
import org.hinfmin.numerics.transfer.FullSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.hinfmin.tests.RandomAffine;
import org.hinfmin.tests.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the paper proves of the two algorithms: Algorithm 2's lemma, and the rate of both. */
class ConvergenceTest {
  private static final Run RUN =
      new TestRun(Options.DEFAULTS.with("bfgs-restarts", "0").with("norm-tolerance", "0"));

  @Test
  void theExtendedAlgorithmInterpolatesAtItsNeighboursToo() {
    ParametricSystem system = RandomAffine.roughRing(2, 1);
    var neighbours = new ArrayList<double[]>();
    Minimum minimum =
        GreedyMinimization.minimize(
            system,
            RUN,
            (previous, current) -> {
              List<double[]> found = ExtendedAlgorithm.neighbours(previous, current);
              neighbours.addAll(found);
              return found;
            },
            true);
    assertThat(minimum.status()).isEqualTo(Status.CONVERGED);
    assertThat(neighbours).hasSizeGreaterThanOrEqualTo(3);

    ParametricSystem reduced = minimum.reduced().orElseThrow();
    assertThat(reduced.order()).isLessThan(system.order() / 5);
    for (double[] neighbour : neighbours) {
      double[] point = new UnitBox(system.parameters()).toParameters(neighbour);
      Peak peak = RUN.normSolver().peakGain(system, point, RUN).peak();
      Directions exact = DenseSystem.of(system, point).directions(peak.frequency());
      Directions interpolated = DenseSystem.of(reduced, point).directions(peak.frequency());
      assertThat(interpolated.gain()).isCloseTo(peak.gain(), withinPercentage(1e-9));
      assertThat(interpolated.gradient(AffineModel.of(reduced), point))
          .containsExactly(
              exact.gradient(AffineModel.of(system), point), within(1e-9 * peak.gain()));
    }
  }

  @Test
  void neighboursKeepTheirDistanceAndStayInsideTheBox() {
    double[] corner = {1, 0, 0.5};
    List<double[]> neighbours = ExtendedAlgorithm.neighbours(new double[] {0.9, 0, 0.5}, corner);
    assertThat(neighbours).hasSize(6);
    for (double[] neighbour : neighbours) {
      assertThat(UnitBox.distance(neighbour, corner)).isCloseTo(0.1, within(1e-15));
      assertThat(Arrays.stream(neighbour).allMatch(x -> x >= 0 && x <= 1)).isTrue();
    }
  }

  /**
   * The product's first bases are so good that no rate can be seen, so this starts from one point.
   */
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 3", "2, 0", "2, 1"})
  void convergenceIsSuperlinearAtASmoothInteriorMinimum(int parameters, int seed) {
    ParametricSystem system = RandomAffine.roughRing(parameters, seed);
    var box = new UnitBox(system.parameters());
    double[] current = box.spread(1);
    FullSystem full =
        new PreparedSystem(system, box.toParameters(current), RUN.solver())
            .balancedAt(box.toParameters(current));
    var projection = new Projection(full.system(), new OrthogonalBases(RUN), false, RUN);
    var steps = new ArrayList<Double>();
    List<double[]> points = List.of(current);
    while (steps.size() < 12 && steps.stream().allMatch(step -> step > 1e-6)) {
      // The system is symmetric and passive, so its peak is always at 0.
      points.forEach(
          unit ->
              projection.expand(
                  List.of(
                      Interpolant.of(
                          full.at(box.toParameters(unit)).respond(0).orElseThrow(), 1))));
      double[] next = minimize(projection.reduced(), box, current);
      steps.add(UnitBox.distance(current, next));
      points = new ArrayList<>(List.of(next));
      points.addAll(parameters > 1 ? ExtendedAlgorithm.neighbours(current, next) : List.of());
      current = next;
    }
    int last = steps.size() - 1;
    assertThat(steps).as("steps").hasSizeBetween(4, 9);
    assertThat(steps.get(last) / steps.get(last - 1))
        .as("steps " + steps)
        .isLessThan(0.01)
        .isLessThan(steps.get(last - 1) / steps.get(last - 2));
    assertThat(steps.get(last - 1) / steps.get(last - 2))
        .as("steps " + steps)
        .isLessThan(steps.get(1) / steps.get(0));
    assertThat(box.toParameters(current))
        .containsExactly(new BasicAlgorithm().minimize(system, RUN).point(), within(1e-4));
  }

  private static double[] minimize(AffineModel reduced, UnitBox box, double[] start) {
    Objective objective =
        unit -> {
          double[] point = box.toParameters(unit);
          Directions worst = reduced.at(point).directions(0);
          return box.logarithm(unit, worst.gain(), worst.gradient(reduced, point));
        };
    return RUN.optimizer()
        .minimize(new Search(objective, List.of(start)).withTolerance(1e-15), RUN.options())
        .best()
        .point();
  }
}
