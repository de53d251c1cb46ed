package org.hinfmin.model.emf.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.text.HinfResource;
import org.junit.jupiter.api.Test;

/** Goals, constraints, uncertain parameters and loops in a diagram. */
class DesignEditsTest {
  private static final String TEXT =
      """
      format: 1
      parameters:
        k: [1, 2]
        A: {values: [1, 3]}
      loop:
        plant: {A: -A, B: k, C: 1}
        weights: {S: 1/(s + k)}   # slow
      controller: {pid: {kd: 0}}
      goals:
        robust: {outputs: [S], at-most: 1.4}
      constraints:
        - k <= 1.5   # the first
        - kp <= 3*k  # the second
      """;

  private final HinfResource resource = HinfResource.of(TEXT);
  private final ModelSpec model = resource.model();
  private final Edits edits = new Edits(model);
  private final Checks checks = new Checks(resource, Map.of());

  @Test
  void readingAndSavingLosesNothing() {
    assertThat(resource.commit()).isEqualTo(TEXT);
    assertThat(resource.keys().values())
        .contains("loop", "controller", "goals.robust", "constraints.2");
    assertThat(resource.keys().keySet()).allMatch(element -> checks.fault(element).isEmpty());
    assertThat(resource.keys().keySet().stream().map(element -> Caption.of(element, checks)))
        .contains(
            new Caption("A", "{1, 3}, uncertain", false),
            new Caption("robust <= 1.4", "output S", false),
            new Caption("controller", "PID {kd: 0}", false));
    assertThat(Link.all(model))
        .contains(
            new Link(model.getParameters().get(0), model.getLoop()),
            new Link(model.getLoop(), model.getGoals().get(0)));
  }

  @Test
  void aRenamedParameterIsFollowedButKeysStay() {
    edits.rename(model.getParameters().get(0), "gain");
    edits.rename(model.getParameters().get(1), "pole");

    assertThat(resource.commit())
        .contains(
            "plant: {A: -pole, B: gain, C: 1}",
            "{S: 1/(s + gain)}   # slow",
            "- kp <= 3*gain  # the second");
  }

  @Test
  void constraintsComeAndGoWithoutTakingOthersComments() {
    edits.delete(model.getConstraints().get(0));
    edits.setLabel(edits.addConstraint(), "1 <= k*A <= b");

    assertThat(resource.commit())
        .endsWith("constraints:\n  - kp <= 3*k  # the second\n  - 1 <= k*A <= b\n");
    assertThat(checks.fault(model.getConstraints().get(1)))
        .get()
        .asString()
        .contains("'b' is not declared");
    List.copyOf(model.getConstraints()).forEach(edits::delete);
    assertThat(resource.commit()).doesNotContain("constraints");
    edits.addConstraint();
    assertThat(resource.commit()).endsWith("constraints:\n  - k <= 2\n");
  }

  @Test
  void goalsAndWeightsAreWritten() {
    GoalSpec goal = edits.addGoal();
    edits.set(goal, HinfPackage.Literals.GOAL_SPEC__OUTPUTS, "KS T");
    edits.set(goal, HinfPackage.Literals.GOAL_SPEC__BAND, "[1Hz, 2Hz]");
    edits.set(model.getLoop(), HinfPackage.Literals.LOOP_SPEC__WEIGHT_T, "0.5");
    edits.delete(model.getGoals().get(0));

    assertThat(resource.commit())
        .contains(
            "goals:\n  goal2: {outputs: [KS, T], band: [1Hz, 2Hz]}\n", "{S: 1/(s + k), T: 0.5}");
    assertThatThrownBy(() -> edits.set(goal, HinfPackage.Literals.GOAL_SPEC__AT_MOST, "-1"))
        .hasMessageContaining("positive");
  }

  @Test
  void labelsMakeParametersUncertainAndChangeTheController() {
    edits.setLabel(model.getParameters().get(0), "k = [1, 2] uncertain");
    edits.setLabel(model.getParameters().get(1), "A = [1, 5]");
    edits.setLabel(model.getController(), "order 2");

    assertThat(resource.commit())
        .contains(
            "k: {min: 1, max: 2, uncertain: true}",
            "A: {min: 1, max: 5}",
            "controller: {order: 2}");
    edits.setLabel(model.getParameters().get(0), "k = {4, 2}");
    edits.setLabel(model.getController(), "PID");
    assertThat(resource.commit())
        .contains("values: [4, 2]", "pid: true")
        .doesNotContain("order", "max: 2");
  }
}
