package org.hinfmin.engine.internal.task;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Interconnection;

/** The inputs and outputs that some goal names, which are all that a reduced model needs. */
final class SharedPorts {
  private final ParametricSystem original;
  private final List<Integer> inputs;
  private final List<Integer> outputs;

  SharedPorts(ParametricSystem original, List<Goal> goals) {
    this.original = original;
    inputs =
        goals.stream().flatMap(goal -> goal.inputs(original).stream()).distinct().sorted().toList();
    outputs =
        goals.stream()
            .flatMap(goal -> goal.outputs(original).stream())
            .distinct()
            .sorted()
            .toList();
  }

  /** The system with those ports alone. */
  ParametricSystem system() {
    ParametricSystem narrow =
        Interconnection.select(original, inputs, outputs).withGoals(List.of(new Goal("")));
    return original.feedback().map(narrow::withFeedback).orElse(narrow);
  }

  /**
   * A goal on that system as the providers see it. The real form of a complex one has each port
   * twice.
   */
  Goal goal(Goal given) {
    int copies = original.hasNegativeFrequencies() ? 2 : 1;
    Goal moved =
        given
            .withInputs(places(given.inputs(original), inputs, copies))
            .withOutputs(places(given.outputs(original), outputs, copies));
    return given
        .weight()
        .map(
            weight ->
                moved.withWeight(Interconnection.sideBySide(Collections.nCopies(copies, weight))))
        .orElse(moved);
  }

  private static List<Integer> places(List<Integer> ports, List<Integer> among, int copies) {
    return IntStream.range(0, copies)
        .boxed()
        .flatMap(
            copy ->
                ports.stream()
                    .map(port -> copy * among.size() + Collections.binarySearch(among, port)))
        .toList();
  }
}
