package org.hinfmin.model.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.FeedbackLoop;
import org.hinfmin.model.ModelKind;

/** The plant and the weights of a loop. */
record LoopSection(YamlValue section) {
  private static final List<String> KEYS = List.of("plant", "weights");

  YamlValue plant() {
    YamlValue plant = section.entries(KEYS).get("plant");
    if (plant == null) {
      throw section.fault("the plant is missing. " + ModelKind.LOOP.needs());
    }
    return plant;
  }

  /** The plant's own form, unless it is a transfer function. */
  Optional<Form> plantForm() {
    YamlValue plant = plant();
    if (TransferEntry.isOne(plant)) {
      return Optional.empty();
    }
    boolean structure = !Collections.disjoint(plant.entries().keySet(), ModelKind.STRUCTURE.keys());
    return Optional.of(new Form(structure ? ModelKind.STRUCTURE : ModelKind.SYSTEM, plant));
  }

  /** The goal that stacks the weighted signals, if there are any. */
  Optional<Goal> stack(FeedbackLoop loop, Declarations declarations) {
    YamlValue entry = section.entries().get("weights");
    var weights = new LinkedHashMap<String, ParametricSystem>();
    if (entry != null) {
      entry
          .entries(FeedbackLoop.SIGNALS)
          .forEach(
              (signal, weight) ->
                  weights.put(
                      signal,
                      new TransferEntry(declarations).weight(weight, loop.outputs(signal).size())));
    }
    return weights.isEmpty()
        ? Optional.empty()
        : Optional.of(section.placing(() -> loop.stack(weights)));
  }
}
