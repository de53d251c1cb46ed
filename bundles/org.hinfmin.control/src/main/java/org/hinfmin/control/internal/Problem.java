package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;

/** The design of a controller of one order: what all its starts have in common. */
final class Problem {
  /**
   * A pole must keep this share of its modulus from the limit, so that a check can tell the side.
   */
  private static final double CLEARANCE = 1e-8;

  /** And this share of the loop's size, which is some hundred times the error of its poles. */
  private static final double ROUNDING = 1e-13;

  /**
   * Poles of two random loops that agree to this share of their distance from the limit are fixed.
   */
  private static final double FIXED = 1e-5;

  /** A pole this near to a fixed one that keeps the limit, as such a share, keeps it too. */
  private static final double NEAR_FIXED = 0.1;

  /** What any evaluation costs, counted in multiplications. */
  private static final double OVERHEAD = 3e5;

  /** And any gain, with its share of the climbs and gradients. */
  private static final double PER_FREQUENCY = 2e4;

  /**
   * The pole that lies furthest beyond the limit.
   *
   * @param excess its growth rate plus the decay margin, which must be negative
   */
  record Critical(Complex pole, double excess) {}

  private final Plant plant;
  private final Plant augmented;
  private final Structure structure;
  private final Scales scales;
  private final Band band;
  private final double margin;
  private final double openSize;
  private final Run run;

  /** Tells this problem from those with other reduced plants in the same run. */
  private final double identity;

  private final List<Complex> fixedPoles = new ArrayList<>();

  Problem(Plant plant, Structure structure, Run run) {
    this.run = run;
    Options options = run.options();
    this.plant = plant;
    this.structure = structure;
    augmented = plant.augmented(structure.order());
    scales = new Scales(plant, structure);
    band = options.get(RunOptions.BAND);
    margin = options.get(RunOptions.DECAY_MARGIN);
    openSize = close(new double[structure.size()]).map(ClosedLoop::size).orElse(0.0);
    findFixedPoles();
    identity =
        close(scales.randomGain(new SplittableRandom(1), 1))
            .map(loop -> loop.size() + loop.gain(scales.slowRate()))
            .orElse(openSize);
  }

  /** Evaluates at a gain, unless the run's checkpoint has the finding for these circumstances. */
  Finding recall(double[] gain, DoubleStream circumstances, Supplier<Finding> evaluation) {
    double[] key =
        Stream.of(
                DoubleStream.of(identity, augmented.order(), gain.length),
                Arrays.stream(gain),
                circumstances)
            .flatMapToDouble(part -> part)
            .toArray();
    return Finding.of(run.recall(key, () -> evaluation.get().toNumbers()), gain);
  }

  Plant plant() {
    return plant;
  }

  Structure structure() {
    return structure;
  }

  Scales scales() {
    return scales;
  }

  /** The entry of AK for a state that does nothing. */
  double idlePole() {
    return scales.poleAt(scales.idleFrequency()) - (plant.isDiscrete() ? 0 : margin);
  }

  double margin() {
    return margin;
  }

  Band band() {
    return band;
  }

  Optional<ClosedLoop> close(double[] gain) {
    return ClosedLoop.of(augmented, structure.matrix(gain));
  }

  /** A slow pole that no controller moves, such as a weight's, would mask all the others. */
  private void findFixedPoles() {
    var random = new SplittableRandom(0);
    List<List<Complex>> spectra =
        Stream.generate(
                () -> close(scales.randomGain(random, 1)).map(ClosedLoop::poles).orElse(List.of()))
            .limit(2)
            .toList();
    for (Complex pole : spectra.get(0)) {
      if (spectra.get(1).stream().anyMatch(other -> isNear(other, pole, FIXED))) {
        fixedPoles.add(pole);
      }
    }
  }

  private boolean isNear(Complex pole, Complex stable, double share) {
    return pole.minus(stable).times(plant.growthSlope(stable)).abs()
        < -share * (plant.growth(stable) + margin);
  }

  Critical critical(ClosedLoop loop) {
    var worst = new Critical(Complex.ZERO, Double.NEGATIVE_INFINITY);
    double rounding = ROUNDING * loop.size();
    for (Complex pole : loop.poles()) {
      double excess =
          plant.growth(pole)
              + margin
              + (CLEARANCE * pole.abs() + rounding) / (plant.isDiscrete() ? plant.sampleTime() : 1);
      if (excess > worst.excess
          && pole.im() >= 0
          && fixedPoles.stream().noneMatch(fixed -> isNear(pole, fixed, NEAR_FIXED))) {
        worst = new Critical(pole, excess);
      }
    }
    return worst;
  }

  /** The error that rounding gives the gain of this loop, beyond that of the plant alone. */
  double noise(ClosedLoop loop, ClosedLoop.Slopes slopes) {
    return Math.ulp(1.0) * (loop.size() - openSize) * slopes.byDynamics();
  }

  /** Roughly the multiplications of one evaluation, from which the search takes its budget. */
  double work() {
    double n = augmented.order();
    double few = Math.min(plant.d11().numRows, plant.d11().numCols);
    double many = Math.max(plant.d11().numRows, plant.d11().numCols);
    double frequencies = 30 + n;
    return OVERHEAD
        + 10 * n * n * n
        + frequencies * (PER_FREQUENCY + 4 * n * (n / 2 + many) * (few + 1) + 4 * few * few * many)
        + 4.0 * structure.size() * structure.size();
  }
}
