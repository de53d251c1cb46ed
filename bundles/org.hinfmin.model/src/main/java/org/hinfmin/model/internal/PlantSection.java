package org.hinfmin.model.internal;

import java.util.List;
import java.util.Optional;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Blocks;
import org.hinfmin.model.Dimension;
import org.hinfmin.model.Port;

/** Joins a plant's blocks. */
final class PlantSection {
  private PlantSection() {}

  /** The plant from w and u to z and y. */
  static ParametricSystem whole(Slots slots, List<Parameter> parameters) {
    int states = slots.count(Dimension.STATES);
    int disturbances = slots.count(Dimension.DISTURBANCES);
    int performances = slots.count(Dimension.PERFORMANCE_OUTPUTS);
    int inputs = disturbances + slots.count(Dimension.CONTROLS);
    int outputs = performances + slots.count(Dimension.MEASUREMENTS);
    return slots.build(
        parameters,
        slots.get("E"),
        slots.get("A"),
        new Blocks(states, inputs)
            .add(0, 0, 1, slots.get("B1"))
            .add(0, disturbances, 1, slots.get("B2"))
            .sum(),
        new Blocks(outputs, states)
            .add(0, 0, 1, slots.get("C1"))
            .add(performances, 0, 1, slots.get("C2"))
            .sum(),
        new Blocks(outputs, inputs)
            .add(0, 0, 1, slots.get("D11"))
            .add(0, disturbances, 1, slots.get("D12"))
            .add(performances, 0, 1, slots.get("D21"))
            .add(performances, disturbances, 1, slots.get("D22"))
            .sum());
  }

  /**
   * The number of measurements or controls that a plant as one system states, of all its ports on
   * that side.
   */
  static int count(YamlValue section, Port port, int all) {
    YamlValue entry = section.entries().get(port.key());
    String text = entry == null ? "" : entry.text();
    return (entry == null ? section : entry).placing(() -> port.count(text, Optional.of(all)));
  }
}
