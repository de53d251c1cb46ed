package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.ConstraintResult;
import org.hinfmin.engine.GoalResult;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.SystemBuilder;
import org.hinfmin.engine.TradeOff;
import org.hinfmin.examples.Example;
import org.hinfmin.examples.ExampleWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Goals, constraints and uncertain parameters, on systems whose answers are known. */
class GoalsTest {
  /** The gains 1/(s + a) and a/4, whose peaks are 1/a and a/4. */
  private static final String PAIR =
      """
      parameters: {a: [0.1, 10]}
      matrices: {first: [1; 0], second: [0; 1]}
      system: {A: -a, B: 1, C: first, D: a/4*second}
      """;

  @TempDir Path folder;

  private Result minimize(String text, String... settings) throws IOException {
    return Systems.minimize(Systems.parse(folder, text), settings);
  }

  private Result norm(String text, Map<String, Double> values) throws IOException {
    return Systems.ENGINE.norm(
        Systems.parse(folder, text), values, Options.DEFAULTS, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "goals: {x: {outputs: 1}, y: {outputs: 2}} | 2 | 0.5",
        "goals: {x: {outputs: 1, weight: 4}, y: {outputs: 2}} | 4 | 1",
        "goals: {x: {outputs: 1}, y: {outputs: 2, at-most: 0.25}} | 1 | 1",
        "goals: {x: {outputs: 1, at-most: 2}, y: {outputs: 2, at-most: 8}} | 4 | 0.25",
        "goals: {x: {outputs: 1, band: [4, inf]}, y: {outputs: 2, weight: 4/15}} | 3 | 0.2",
        "goals: {x: {outputs: 1, weight: (s + 1)/(s + 0.25)}, y: {outputs: 2}} | 4 | 1",
        "'goals: {x: {outputs: 1:2, weight: [1, 4]}}' | 1 | 1.41421356",
        "'constraints: [a^2 >= 16, 0 < a < 9]' | 4 | 1.03077641"
      })
  void findsTheKnownMinimum(String more, double a, double norm) throws IOException {
    Result result = minimize(PAIR + more);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.parameters().get("a")).isCloseTo(a, withinPercentage(0.01));
    // Where all goals have limits and tie, either gives the norm.
    assertThat(result.goals())
        .anyMatch(goal -> Math.abs(goal.norm().gain() / norm - 1) < 1e-5)
        .allMatch(GoalResult::isMet);
    assertThat(result.constraints()).allMatch(ConstraintResult::met);
  }

  @ParameterizedTest
  @ValueSource(strings = {"global", "bfgs"})
  void anOptimizerThatKnowsOnlyABoxKeepsTheLimits(String optimizer) throws IOException {
    Result result =
        minimize(
            PAIR
                + "goals: {x: {outputs: 1}, y: {outputs: 2, at-most: 0.5}}\n"
                + "constraints: [a <= 1.5]",
            "optimizer",
            optimizer);

    assertThat(result.parameters().get("a")).isBetween(1.4999, 1.5);
    assertThat(result.providers()).containsEntry("optimizer", optimizer);
    assertThat(result.constraints()).containsExactly(new ConstraintResult("a <= 1.5", true, true));
  }

  @Test
  void whatCannotBeKeptIsNamed() throws IOException {
    Result limit =
        minimize(
            PAIR
                + "goals: {x: {outputs: 1}, y: {outputs: 2, at-most: 0.1}}\nconstraints: [a >= 2]");
    Result constraint = minimize(PAIR + "constraints: [a >= 20]");

    assertThat(limit.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(limit.minimum().reason()).contains("the goal 'y' is 0.5");
    assertThat(limit.parameters().get("a")).isBetween(2.0, 2.0001);
    assertThat(constraint.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(constraint.minimum().reason()).contains("'a >= 20'");
  }

  /** The peak is 1/(1 + (b − 0.3)²), and so is highest inside the range. */
  @Test
  void theWorstCaseIsFoundInsideTheRangeUnlessItIsPinned() throws IOException {
    String text =
        "parameters: {b: {min: -1, max: 3, uncertain: true}}\n"
            + "system: {A: -1 - (b - 0.3)^2, B: 1, C: 1}";
    Result worst = norm(text, Map.of());

    assertThat(worst.norm()).isCloseTo(1, within(1e-9));
    assertThat(worst.parameters()).isEmpty();
    assertThat(worst.goals().get(0).worstCase().get("b")).isCloseTo(0.3, within(1e-4));
    assertThat(worst.goals().get(0).nominal().gain()).isCloseTo(1 / 1.49, within(1e-9));
    assertThat(norm(text, Map.of("b", 2.3)).norm()).isCloseTo(0.2, within(1e-9));
    assertThat(
            norm(
                    text.replace("min: -1, max: 3, uncertain: true", "values: [2.3, -0.7, 3]"),
                    Map.of())
                .norm())
        .isCloseTo(0.5, within(1e-9));
  }

  /**
   * The gain 1/(2 + a + b) + a is least at the lowest a, but the pole −a − b must stay on the left.
   */
  @Test
  void stabilityAndConstraintsHoldAtEveryWorstCase() throws IOException {
    String text =
        """
        parameters: {a: [0, 5], b: {min: -1, max: 2, uncertain: true}}
        matrices: {I: [1 0; 0 1], seen: [1 0; 0 0]}
        system: {A: -(a + b)*I - 2*seen, B: [1; 0], C: [1 0], D: a}
        """;

    assertThat(minimize(text, "require-stable", "true").parameters().get("a"))
        .isBetween(1.0, 1.0001);
    assertThat(minimize(text + "constraints: [a >= 1 + b^2/2]").parameters().get("a"))
        .isBetween(3.0, 3.0001);
    Result unstable = norm(text, Map.of("a", 0.5));
    assertThat(unstable.norm()).isInfinite();
    assertThat(unstable.stability().stable()).isFalse();
    assertThat(unstable.goals().get(0).worstCase().get("b")).isLessThan(-0.5);
  }

  /** The same mast by its modes, by projection, and as it is. */
  @Test
  void eachRouteThroughALargeStructureGivesTheSameAnswer() {
    ParametricSystem mast = Systems.example("mast", 320, folder);
    Result modal = Systems.minimize(mast);
    Result projected = Systems.minimize(mast, "no-modes", "true");

    assertThat(modal.status()).isEqualTo(Status.CONVERGED);
    assertThat(projected.status()).isEqualTo(Status.CONVERGED);
    assertThat(projected.norm()).isCloseTo(modal.norm(), withinPercentage(1e-3));
    assertThat(modal.factorizations()).isLessThan(projected.factorizations());
    for (double e = 0.9; e <= 1.1; e += 0.025) {
      var values = new HashMap<>(modal.parameters());
      values.put("e", e);
      List<GoalResult> pinned =
          Systems.ENGINE.norm(mast, values, Options.DEFAULTS, Progress.NONE).goals();
      assertThat(pinned.get(0).norm().gain()).isLessThan((1 + 1e-7) * modal.norm());
      assertThat(pinned.get(1).isMet()).isTrue();
    }
  }

  @Test
  void aDampingRatioTakesGoalsAtAnySize() throws IOException {
    double[] norms = new double[2];
    for (int k = 0; k < 2; k++) {
      Path model = ExampleWriter.write(Example.named("mast"), k == 0 ? 280 : 320, folder, true);
      Files.writeString(
          model, Files.readString(model).replaceFirst("damping: .*", "damping-ratio: 0.005"));
      Result result =
          Systems.ENGINE.norm(
              Systems.ENGINE.load(model).system(),
              Map.of("f", 0.68, "zeta", 0.15),
              Options.DEFAULTS,
              Progress.NONE);
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      norms[k] = result.goals().get(1).norm().gain();
    }

    // The smaller one has a dense damping matrix, and the larger its lowest modes.
    assertThat(norms[1]).isCloseTo(norms[0], withinPercentage(0.2));
  }

  @Test
  void aTradeOffFollowsTheLimit() throws IOException {
    ParametricSystem system =
        Systems.parse(folder, PAIR + "goals: {x: {outputs: 1}, y: {outputs: 2}}");
    TradeOff found =
        Systems.ENGINE.tradeOff(system, "y", List.of(), 5, Options.DEFAULTS, Progress.NONE);

    assertThat(found.points())
        .hasSize(5)
        .allSatisfy(
            point ->
                assertThat(point.result().norm())
                    .isCloseTo(0.25 / point.limit(), withinPercentage(1e-3)));
    assertThat(found.points().get(0).limit()).isCloseTo(0.025, withinPercentage(0.2));
    assertThat(found.points().get(4).limit()).isCloseTo(2.5, withinPercentage(0.2));
  }

  @Test
  void aSweepLeavesOutWhatBreaksAConstraint() throws IOException {
    ParametricSystem system =
        Systems.parse(
            folder,
            "parameters: {a: [1, 3], b: {values: [1, 0]}}\n"
                + "system: {A: -a - b, B: 1, C: 1}\n"
                + "constraints: [a <= 2.5]");
    List<Peak> peaks =
        Systems.ENGINE
            .sweep(system, List.of("a"), 3, Map.of(), Options.DEFAULTS, Progress.NONE)
            .peaks();

    assertThat(peaks.get(0).gain()).isCloseTo(1, within(1e-9));
    assertThat(peaks.get(1).gain()).isCloseTo(0.5, within(1e-9));
    assertThat(peaks.get(2).gain()).isNaN();
  }

  @Test
  void aStoppedRunSaysSo() {
    Result result = Systems.minimize(Systems.example("mast", 400, folder), "time-limit", "0");

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.goals()).hasSize(2);
  }

  @Test
  void theBuilderTakesGoalsAndUncertainParameters() {
    var one = new DMatrixRMaj(new double[][] {{1}});
    Result result =
        Systems.minimize(
            new SystemBuilder()
                .parameter("a", 0.1, 10)
                .parameter(new Parameter("b", 1, 2).asUncertain())
                .add(SystemBuilder.Slot.A, "-a", one)
                .add(SystemBuilder.Slot.B, point -> point[1], one)
                .add(SystemBuilder.Slot.C, one)
                .goal(new Goal("low").withBand(new Band(0, 1)), "3/(s + 1)")
                .constraint("a <= 4")
                .build());

    assertThat(result.norm()).isCloseTo(1.5, within(1e-6));
    assertThat(result.goals().get(0).worstCase()).containsEntry("b", 2.0);
  }

  @Test
  void theCommandLineReportsAndPlotsGoals() throws Exception {
    Files.writeString(
        folder.resolve("m.hinf"),
        "format: 1\n" + PAIR + "goals: {x: {outputs: 1}, \"<b>\": {outputs: 2, at-most: 0.01}}");
    Program infeasible =
        Program.run(folder, "minimize", "m.hinf", "--report", "r.html", "--mat", "m.mat");
    Program tradeOff =
        Program.run(folder, "tradeoff", "m.hinf", "--limits", "0.01,0.25", "--plot", "t.png");

    assertThat(infeasible.status()).isEqualTo(3);
    assertThat(infeasible.err()).contains("'<b>'");
    assertThat(infeasible.out()).contains("ABOVE its limit of 0.01");
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains("&lt;b&gt;")
        .doesNotContain("<h3><b>");
    assertThat(tradeOff.out().lines())
        .hasSize(3)
        .first()
        .isEqualTo("limit,norm,goal_x,\"'goal_<b>\",a");
    assertThat(tradeOff.out()).contains("0.01,nan,").contains("0.25,1.00000");
    assertThat(folder.resolve("t.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "goals: {x: {outputs: 3}} | count from 1 to 2",
        "'goals: {x: {outputs: [1, 1]}}' | twice",
        "goals: {x: {outputs: stroke}} | no attachment",
        "goals: {x: {at_most: 2}} | at-most",
        "goals: {x: {at-most: 0}} | positive",
        "'goals: {x: {weight: [1, 2, 3]}}' | 3 weights for 2",
        "goals: {x: {weight: i}} | without i",
        "goals: {x: {band: 5:1}} | LOW:HIGH",
        "constraints: [a = 1] | no inequality",
        "constraints: [b <= 1] | not declared",
        "constraints: [a*s <= 1] | without s",
        "constraints: [first <= 1] | matrix"
      })
  void aFaultNamesItsPlaceAndCure(String more, String words) {
    assertThatThrownBy(() -> Systems.parse(folder, PAIR + more))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("model.hinf")
        .hasMessageContaining("5")
        .hasMessageContaining(words);
  }
}
