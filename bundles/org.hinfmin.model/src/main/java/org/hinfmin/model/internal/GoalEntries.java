package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.system.Constraint;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Controller;
import org.hinfmin.model.OptionText;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Inequality;

/**
 * Reads the goals and the constraints.
 *
 * @param declared the number of outputs that have numbers, and that a goal has unless it says
 *     otherwise
 * @param named gives the outputs that a name stands for
 */
record GoalEntries(
    ParametricSystem system,
    int declared,
    Function<String, List<Integer>> named,
    Declarations declarations) {
  private static final List<String> KEYS =
      List.of("inputs", "outputs", "weight", "band", "at-most");

  /** Each costs a search of all frequencies, at each step. */
  private static final int MOST_GOALS = 50;

  /** Each is evaluated with every norm. */
  private static final int MOST_CONSTRAINTS = 1000;

  /** The names among the outputs of a section's goals. */
  static List<String> outputNames(Collection<YamlValue> goals) {
    return goals.stream()
        .filter(YamlValue::isMap)
        .flatMap(goal -> Stream.ofNullable(goal.entries().get("outputs")))
        .flatMap(entry -> texts(entry).stream())
        .filter(Equation::isName)
        .distinct()
        .toList();
  }

  List<Goal> goals(YamlValue section, Faults faults) {
    if (section.entries().size() > MOST_GOALS) {
      throw section.fault(
          "there are more than "
              + MOST_GOALS
              + " goals. Put several outputs into one goal, with a weight for each.");
    }
    var goals = new ArrayList<Goal>();
    section
        .entries()
        .forEach((name, entry) -> faults.value(() -> goal(name, entry)).ifPresent(goals::add));
    return goals;
  }

  List<Constraint> constraints(YamlValue section, Faults faults) {
    List<YamlValue> entries =
        section.isBlank() ? List.of() : section.isList() ? section.items() : List.of(section);
    if (entries.size() > MOST_CONSTRAINTS) {
      throw section.fault("there are more than " + MOST_CONSTRAINTS + " constraints. Give fewer.");
    }
    var constraints = new ArrayList<Constraint>();
    for (YamlValue entry : entries) {
      faults.attempt(() -> constraints.addAll(constraint(entry)));
    }
    return constraints;
  }

  private List<Constraint> constraint(YamlValue entry) {
    String text = entry.text();
    return entry.placing(
        () ->
            Inequality.parse(
                text, side -> declarations.scalar(entry.part(side.isBlank() ? "()" : side))));
  }

  private Goal goal(String name, YamlValue entry) {
    Map<String, YamlValue> keys = entry.entries(KEYS);
    Goal goal = new Goal(name).withOutputs(Controller.range(0, declared));
    // In this order, since a weight must know how many outputs there are.
    for (String key : KEYS) {
      YamlValue value = keys.get(key);
      goal = value == null ? goal : with(goal, key, value);
    }
    List<Goal> alone = List.of(goal);
    return entry.placing(() -> system.withGoals(alone)).goals().get(0);
  }

  private Goal with(Goal goal, String key, YamlValue value) {
    return value.placing(
        () ->
            switch (key) {
              case "inputs" ->
                  goal.withInputs(
                      texts(value).stream()
                          .flatMap(text -> numbered(text, system.inputs()).stream())
                          .toList());
              case "outputs" ->
                  goal.withOutputs(
                      texts(value).stream()
                          .flatMap(
                              text ->
                                  (Equation.isName(text)
                                          ? named.apply(text)
                                          : numbered(text, declared))
                                      .stream())
                          .toList());
              case "weight" ->
                  goal.withWeight(
                      new TransferEntry(declarations).weight(value, goal.outputs(system).size()));
              case "band" ->
                  goal.withBand(
                      RunOptions.BAND.parse(OptionText.plain(RunOptions.BAND, value.bandText())));
              default -> goal.withLimit(value.number());
            });
  }

  private static List<String> texts(YamlValue entry) {
    return (entry.isList()
            ? InlineMatrix.rows(entry).stream().flatMap(List::stream)
            : Stream.of(entry))
        .map(item -> item.text().strip())
        .toList();
  }

  /** One number, or a range such as 2:5. */
  private static List<Integer> numbered(String text, int count) {
    int[] ends =
        text.matches("\\d{1,9}(\\s*:\\s*\\d{1,9})?")
            ? Arrays.stream(text.split(":", -1))
                .mapToInt(end -> Integer.parseInt(end.strip()))
                .toArray()
            : new int[1];
    int last = ends[ends.length - 1];
    if (ends[0] < 1 || last < ends[0] || last > count) {
      throw new InputException(
          "'"
              + Equation.abbreviate(text)
              + "' is none of these ports, which count from 1 to "
              + count
              + ". Write their numbers, as in [1, 2].");
    }
    return Controller.range(ends[0] - 1, last);
  }
}
