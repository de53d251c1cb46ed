package org.hinfmin.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Blocks;

/**
 * Closes the loop round a plant. The controller's input y and output u become algebraic states, so
 * each of its entries is a single entry of the closed loop's A, and no product B2 K C2 is formed:
 *
 * <pre>
 * E x' = A x + B2 u + B1 w      0 = CK xk − u + DK y
 *  xk' = AK xk + BK y           0 = C2 x − y + D21 w + D22 u       z = C1 x + D12 u + D11 w
 * </pre>
 */
final class PlantSection {
  static final List<String> NAMES =
      List.of("E", "A", "B1", "B2", "C1", "C2", "D11", "D12", "D21", "D22");

  private static final String NEEDS =
      "A plant needs A, B1 (disturbances), B2 (controls), C1 (performance outputs) and C2"
          + " (measurements); or, as one system, A, B, C, measurements and controls.";

  private final Slots slots;
  private final int states;
  private final int disturbances;
  private final int controls;
  private final int performances;
  private final int measurements;

  PlantSection(Slots slots) {
    this.slots = slots;
    states = slots.required("A", NEEDS).rows();
    disturbances = slots.required("B1", NEEDS).columns();
    controls = slots.required("B2", NEEDS).columns();
    performances = slots.required("C1", NEEDS).rows();
    measurements = slots.required("C2", NEEDS).rows();
  }

  int controls() {
    return controls;
  }

  int measurements() {
    return measurements;
  }

  /** The closed loop, in the states x, xk, u and y. */
  ParametricSystem close(
      ControllerSection controller,
      List<Parameter> parameters,
      UnaryOperator<ParametricSystem> timed) {
    ParametricSystem open = openLoop(parameters);

    var feedback =
        new Feedback(
            timed.apply(open),
            controller.matrix("AK"),
            controller.matrix("BK"),
            controller.matrix("CK"),
            controller.matrix("DK"),
            Optional.of(timed.apply(whole(open))));
    int k = states;
    int u = k + feedback.a().rows();
    int y = u + controls;
    int size = y + measurements;
    AffineMatrix e =
        new Blocks(size, size)
            .add(0, 0, 1, open.e())
            .add(k, k, 1, AffineMatrix.identity(u - k))
            .sum();
    AffineMatrix a =
        new Blocks(size, size)
            .add(0, 0, 1, open.a())
            .add(0, u, 1, byStates("B2", states, controls))
            .add(k, k, 1, feedback.a())
            .add(k, y, 1, feedback.b())
            .add(u, k, 1, feedback.c())
            .add(u, y, 1, feedback.d())
            .add(y, 0, 1, byStates("C2", measurements, states))
            .add(y, u, 1, feedthrough("D22", measurements, controls))
            .add(u, u, -1, AffineMatrix.identity(size - u))
            .sum();
    AffineMatrix b =
        new Blocks(size, disturbances)
            .add(0, 0, 1, open.b())
            .add(y, 0, 1, feedthrough("D21", measurements, disturbances))
            .sum();
    AffineMatrix c =
        new Blocks(performances, size)
            .add(0, 0, 1, open.c())
            .add(0, u, 1, feedthrough("D12", performances, controls))
            .sum();
    return timed.apply(slots.build(parameters, a, e, b, c, open.d())).withFeedback(feedback);
  }

  private ParametricSystem openLoop(List<Parameter> parameters) {
    return slots.build(
        parameters,
        slots.fitting("A", states, states, "It must be square, such as "),
        slots.has("E") ? byStates("E", states, states) : AffineMatrix.identity(states),
        byStates("B1", states, disturbances),
        byStates("C1", performances, states),
        feedthrough("D11", performances, disturbances));
  }

  /** The plant from w and u to z and y. */
  private ParametricSystem whole(ParametricSystem open) {
    int inputs = disturbances + controls;
    int outputs = performances + measurements;
    return new ParametricSystem(
        open.parameters(),
        open.e(),
        open.a(),
        new Blocks(states, inputs)
            .add(0, 0, 1, open.b())
            .add(0, disturbances, 1, byStates("B2", states, controls))
            .sum(),
        new Blocks(outputs, states)
            .add(0, 0, 1, open.c())
            .add(performances, 0, 1, byStates("C2", measurements, states))
            .sum(),
        new Blocks(outputs, inputs)
            .add(0, 0, 1, open.d())
            .add(0, disturbances, 1, feedthrough("D12", performances, controls))
            .add(performances, 0, 1, feedthrough("D21", measurements, disturbances))
            .add(performances, disturbances, 1, feedthrough("D22", measurements, controls))
            .sum());
  }

  private AffineMatrix byStates(String name, int rows, int columns) {
    return slots.fitting(
        name, rows, columns, "A is " + states + " x " + states + ", so it must be ");
  }

  private AffineMatrix feedthrough(String name, int rows, int columns) {
    return slots.fitting(
        name,
        rows,
        columns,
        "With the rows of C"
            + name.charAt(1)
            + " and the columns of B"
            + name.charAt(2)
            + ", it must be ");
  }
}
