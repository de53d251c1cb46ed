package org.hinfmin.engine.internal.task;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Controller;
import org.hinfmin.model.Interconnection;

/**
 * The controller that an algorithm designs for the nominal plant, with all goals stacked behind
 * their weights.
 */
final class NominalDesign {
  private NominalDesign() {}

  /**
   * Nothing for a PID controller, a weight that is not stable, or a plant that no algorithm designs
   * for.
   */
  static Optional<Minimum> of(
      ParametricSystem system, List<Goal> goals, double[] nominal, Task outer, Options options) {
    Feedback loop = system.feedback().orElseThrow();
    Run run = outer.run();
    boolean suits =
        loop.pids().isEmpty()
            && goals.stream()
                .flatMap(goal -> goal.weight().stream())
                .allMatch(
                    weight ->
                        Objects.equals(
                            run.normSolver()
                                .stability(
                                    Interconnection.withParameters(weight, system.parameters()),
                                    nominal,
                                    run)
                                .stable(),
                            true));
    if (!suits) {
      return Optional.empty();
    }
    Options banded =
        goals
            .get(0)
            .band()
            .filter(any -> goals.size() == 1)
            .map(band -> options.with(RunOptions.BAND, band))
            .orElse(options);
    Task task =
        outer.derive(Controller.of(loop).close(augmented(system, loop, goals, nominal)), banded);
    return task.designer().map(algorithm -> algorithm.minimize(task.system(), task.run()));
  }

  private static ParametricSystem augmented(
      ParametricSystem system, Feedback loop, List<Goal> goals, double[] nominal) {
    ParametricSystem plant = loop.plant().orElseThrow();
    List<Integer> inputs =
        Stream.concat(
                goals.stream().flatMap(goal -> goal.inputs(system).stream()).distinct(),
                Controller.range(system.inputs(), plant.inputs()).stream())
            .toList();
    List<Integer> outputs =
        Stream.concat(
                goals.stream().flatMap(goal -> goal.outputs(system).stream()),
                Controller.range(system.outputs(), plant.outputs()).stream())
            .toList();
    List<ParametricSystem> filters =
        Stream.concat(
                goals.stream()
                    .map(goal -> filter(goal, goal.outputs(system).size(), goals.size() > 1)),
                Stream.of(Interconnection.gain(loop.d().columns(), 1)))
            .toList();
    List<Parameter> fixed =
        IntStream.range(0, nominal.length)
            .mapToObj(
                i ->
                    system.parameters().get(i).isUncertain()
                        ? new Parameter(system.parameters().get(i).name(), nominal[i], nominal[i])
                        : system.parameters().get(i))
            .toList();
    return Interconnection.withParameters(
        Interconnection.series(
            Interconnection.select(plant, inputs, outputs), Interconnection.sideBySide(filters)),
        fixed);
  }

  /** Beside other goals, one with a limit counts by its share of that. */
  private static ParametricSystem filter(Goal goal, int outputs, boolean scaled) {
    ParametricSystem scale =
        Interconnection.gain(outputs, scaled ? 1 / goal.atMost().orElse(1) : 1);
    return goal.weight().map(weight -> Interconnection.series(weight, scale)).orElse(scale);
  }
}
