package org.hinfmin.model;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.internal.ControllerSection;
import org.hinfmin.model.internal.YamlValue;

/**
 * A plant G under the control u = K (r − y). The closed loop's input is r, and its outputs are the
 * error S r, the control K S r and the plant's output T r.
 */
public record FeedbackLoop(ParametricSystem plant) {
  public static final String SECTION = "loop";

  /** The names of the three groups of outputs. */
  public static final List<String> SIGNALS = List.of("S", "KS", "T");

  /** What the goal is called that stacks the weighted signals. */
  public static final String STACK = "mixed-sensitivity";

  /**
   * The closed loop with the controller of a text such as {@code {pid: true}}, whose gains join the
   * parameters.
   */
  public ParametricSystem close(String controller) {
    try {
      return close(YamlValue.parse("", controller));
    } catch (ModelFault e) {
      throw new InputException(e.reason(), e);
    }
  }

  /** Likewise for a section of a model file. */
  public ParametricSystem close(YamlValue section) {
    if (plant.modalDamping().isPresent()) {
      throw new InputException(
          "a plant in a loop cannot have a damping-ratio. Use Rayleigh damping, as in 'damping: 2*M"
              + " + 1e-5*K'.");
    }
    int m = plant.inputs();
    int p = plant.outputs();
    int n = plant.order();
    AffineMatrix identity = AffineMatrix.identity(p);
    return ControllerSection.close(
        section,
        Interconnection.like(
            plant,
            plant.e(),
            plant.a(),
            new Blocks(n, p + m).add(0, p, 1, plant.b()).sum(),
            new Blocks(3 * p + m, n)
                .add(0, 0, -1, plant.c())
                .add(p + m, 0, 1, plant.c())
                .add(2 * p + m, 0, -1, plant.c())
                .sum(),
            new Blocks(3 * p + m, p + m)
                .add(0, 0, 1, identity)
                .add(0, p, -1, plant.d())
                .add(p, p, 1, AffineMatrix.identity(m))
                .add(p + m, p, 1, plant.d())
                .add(2 * p + m, 0, 1, identity)
                .add(2 * p + m, p, -1, plant.d())
                .sum()),
        m,
        p);
  }

  /** The closed loop's outputs that one of the {@link #SIGNALS} names. */
  public List<Integer> outputs(String signal) {
    int p = plant.outputs();
    int[] ends = {0, p, p + plant.inputs(), 2 * p + plant.inputs()};
    int index = SIGNALS.indexOf(signal);
    if (index < 0) {
      throw new InputException("a loop has no signal '" + signal + "'. Write S, KS or T.");
    }
    return Controller.range(ends[index], ends[index + 1]);
  }

  /** The goal that stacks some signals, each behind its filter. */
  public Goal stack(Map<String, ParametricSystem> weights) {
    return new Goal(STACK)
        .withOutputs(weights.keySet().stream().flatMap(signal -> outputs(signal).stream()).toList())
        .withWeight(Interconnection.sideBySide(List.copyOf(weights.values())));
  }
}
