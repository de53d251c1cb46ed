package org.hinfmin.tests.engineering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded models like those that users bring. Each norm is held against the ideal model in 32
 * digits, and against itself in other guises. By default a slice runs; {@code
 * -Dhinfmin.comparison=full} runs them all, and {@code -Dhinfmin.seed} moves them to other seeds.
 */
class EngineeringComparisonTest {
  private static final boolean FULL = "full".equals(System.getProperty("hinfmin.comparison"));
  private static final int FIRST = Integer.getInteger("hinfmin.seed", 0);
  private static final Engine ENGINE = Engine.onClassPath();

  /** Only a mode within this factor of the frequency that rounding could fake may be given up. */
  private static final double DROWNED = 50;

  /** Within this factor, rigid-body modes need not be told from those of a suspension. */
  private static final double NO_SUSPENSION = 1000;

  static Stream<Structure> structures() {
    return IntStream.range(FIRST, FIRST + (FULL ? 1700 : 30))
        .mapToObj(seed -> new Structure(seed, FULL ? 5000 : 400));
  }

  static Stream<Circuit> circuits() {
    return IntStream.range(FIRST, FIRST + (FULL ? 300 : 8))
        .mapToObj(seed -> new Circuit(seed, FULL ? 1000 : 100));
  }

  static Stream<Structure> tunedStructures() {
    return structures()
        .filter(structure -> structure.support != Structure.Support.FREE)
        .limit(FULL ? 100 : 5);
  }

  @ParameterizedTest
  @MethodSource("structures")
  void aStructureHasItsTrueNormInEveryGuise(Structure structure) {
    Structure.Built built = structure.build(true);
    var reference = new Reference(structure.build(false).model);
    double[] natural = reference.naturalFrequencies(built.fundamental / 10);
    boolean drowned = natural[0] < DROWNED * reference.roundingFloor();
    boolean doubtful =
        drowned || (structure.isFree() && natural[0] < NO_SUSPENSION * reference.roundingFloor());
    Band band = Band.ALL;
    Result result = norm(built.model.system(), band);
    assertThat(result.stability().stable())
        .as(result.stability().check())
        .isIn(!structure.isFree(), null);
    if (!doubtful) {
      assertThat(result.stability().stable())
          .as(result.stability().check())
          .isEqualTo(!structure.isFree());
      if (structure.isFree()) {
        assertThat(result.stability().check())
            .contains(structure.rigidBodyModes() + " rigid-body modes");
      }
    }
    if (structure.support == Structure.Support.FREE) {
      assertThat(Double.isInfinite(result.norm()) || (doubtful && isFlagged(result)))
          .as(result.minimum().norm().toString())
          .isTrue();
      band = new Band(natural[0] / 2, Double.POSITIVE_INFINITY);
      result = norm(built.model.system(), band);
    }
    if (doubtful && isFlagged(result)) {
      return;
    }
    assertIdeal(result, reference, natural, band);
    assertSameInOtherGuises(result, built.model, band, doubtful);
    if (structure.support == Structure.Support.CLAMPED) {
      double penalty = Math.pow(10, 26 + new Random(built.model.size).nextInt(11));
      assertSame(
          "with a penalty",
          result,
          drowned,
          norm(structure.withPenalty(penalty).model.system(), band));
    }
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void aCircuitHasItsTrueNormInEveryGuise(Circuit circuit) {
    Equations model = circuit.build(true);
    Result result = norm(model.system(), Band.ALL);

    assertThat(result.stability().stable()).as(result.stability().check()).isTrue();
    assertIdeal(
        result, new Reference(circuit.build(false)), circuit.naturalFrequencies(), Band.ALL);
    assertSameInOtherGuises(result, model, Band.ALL, false);
  }

  @ParameterizedTest
  @MethodSource("tunedStructures")
  void aTunedMassConvergesToATrueMinimum(Structure structure) {
    Structure.Built built = structure.build(true);
    Equations ideal = structure.build(false).model;
    var reference = new Reference(ideal);
    ParametricSystem system = built.model.tunable();
    Result result = ENGINE.minimize(system, Options.DEFAULTS, Progress.NONE);
    ideal.linkStiffness = result.parameters().get("k");
    ideal.linkDamping = result.parameters().get("c");
    double[] natural = reference.naturalFrequencies(built.fundamental / 10);
    if (natural[0] < DROWNED * reference.roundingFloor() && isFlagged(result)) {
      return;
    }
    assertIdeal(result, reference, natural, Band.ALL);
    for (Parameter parameter : system.parameters()) {
      for (double factor : new double[] {0.9, 1.1}) {
        var moved = new HashMap<>(result.parameters());
        moved.compute(
            parameter.name(),
            (name, value) -> Math.min(parameter.max(), Math.max(parameter.min(), factor * value)));
        Result beside = ENGINE.norm(system, moved, Options.DEFAULTS, Progress.NONE);
        assertThat(isFlagged(beside) || beside.norm() >= result.norm() * (1 - 1e-5) - error(result))
            .as(moved + " gives " + beside.norm() + " for " + result.norm())
            .isTrue();
      }
    }
  }

  /**
   * A free frame whose stiff links drown a fourth mode, and a fine beam on a drowned suspension.
   */
  @ParameterizedTest
  @ValueSource(ints = {200124, 201116})
  void aDrownedModeIsNotTakenForARigidOne(int seed) {
    Result result = norm(new Structure(seed, 5000).build(true).model.system(), Band.ALL);

    assertThat(isFlagged(result)).as(result.minimum().norm().toString()).isTrue();
  }

  private static Result norm(ParametricSystem system, Band band) {
    return ENGINE.norm(
        system, Map.of(), Options.DEFAULTS.with(RunOptions.BAND, band), Progress.NONE);
  }

  private static double error(Result result) {
    return result.minimum().norm().error();
  }

  private static boolean isFlagged(Result result) {
    PeakGain norm = result.minimum().norm();
    return !norm.complete() && !norm.unresolved().isEmpty() && result.status().isEarly();
  }

  /** No gain at 0 or at a natural frequency exceeds it, and the ideal peak is within its error. */
  private static void assertIdeal(Result result, Reference reference, double[] natural, Band band) {
    assertThat(result.status())
        .as(result.minimum().reason() + " " + result.minimum().norm())
        .isEqualTo(Status.CONVERGED);
    assertThat(result.norm()).as(result.minimum().norm().check()).isFinite();
    // An ideal free structure is singular at 0, and 32 digits come near enough.
    double nearZero = 1e-6 * natural[0];
    var finite = new Band(Math.max(band.low(), nearZero), 1e30);
    Peak highest =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(natural))
            .map(finite::clamp)
            .mapToObj(x -> new Peak(x, reference.gain(x)))
            .min(Peak.HIGHEST_FIRST)
            .orElseThrow();
    double truth =
        Math.max(
            reference.climb(result.frequency(), finite),
            reference.climb(highest.frequency(), finite));
    assertThat(result.norm()).as("the ideal peak").isCloseTo(truth, within(error(result)));
  }

  private static void assertSameInOtherGuises(
      Result result, Equations model, Band band, boolean drowned) {
    var random = new Random(new SplittableRandom(model.size).nextLong());
    assertSame("permuted", result, drowned, norm(model.permuted(random), band));
    if (band.equals(Band.ALL)) {
      assertSame("in other units", result, drowned, norm(model.inOtherUnits(random), band));
    }
    double cut = band.clamp(result.frequency() * Math.exp(random.nextGaussian()));
    assertSame(
        "in two bands",
        result,
        drowned,
        norm(model.system(), band.upTo(cut)),
        norm(model.system(), new Band(cut, band.high())));
  }

  private static void assertSame(String guise, Result result, boolean drowned, Result... parts) {
    if (drowned && Arrays.stream(parts).anyMatch(EngineeringComparisonTest::isFlagged)) {
      return;
    }
    Result highest = Collections.max(List.of(parts), Comparator.comparingDouble(Result::norm));
    for (Result part : parts) {
      // Deep in a filter's stop band, the gain is nothing but rounding.
      if (!(isFlagged(part) && part.norm() < Math.ulp(highest.norm()))) {
        assertThat(part.status())
            .as(guise + " " + part.minimum().norm())
            .isEqualTo(Status.CONVERGED);
      }
      if (!drowned && Objects.equals(result.stability().stable(), true)) {
        assertThat(part.stability().stable()).as(guise + ": " + part.stability().check()).isTrue();
      }
    }
    assertThat(highest.norm())
        .as(guise)
        .isCloseTo(result.norm(), within(error(result) + error(highest)));
  }
}
