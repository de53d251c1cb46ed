package org.hinfmin.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Blocks;
import org.hinfmin.model.Dimension;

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
  private final Slots slots;
  private final int states;
  private final int disturbances;
  private final int controls;
  private final int performances;
  private final int measurements;

  PlantSection(Slots slots) {
    this.slots = slots;
    states = slots.count(Dimension.STATES);
    disturbances = slots.count(Dimension.DISTURBANCES);
    controls = slots.count(Dimension.CONTROLS);
    performances = slots.count(Dimension.PERFORMANCE_OUTPUTS);
    measurements = slots.count(Dimension.MEASUREMENTS);
  }

  /** The closed loop, in the states x, xk, u and y. */
  ParametricSystem close(
      ControllerSection controller,
      List<Parameter> parameters,
      UnaryOperator<ParametricSystem> timed) {
    ParametricSystem open =
        slots.build(
            parameters,
            slots.get("E"),
            slots.get("A"),
            slots.get("B1"),
            slots.get("C1"),
            slots.get("D11"));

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
            .add(0, u, 1, slots.get("B2"))
            .add(k, k, 1, feedback.a())
            .add(k, y, 1, feedback.b())
            .add(u, k, 1, feedback.c())
            .add(u, y, 1, feedback.d())
            .add(y, 0, 1, slots.get("C2"))
            .add(y, u, 1, slots.get("D22"))
            .add(u, u, -1, AffineMatrix.identity(size - u))
            .sum();
    AffineMatrix b =
        new Blocks(size, disturbances).add(0, 0, 1, open.b()).add(y, 0, 1, slots.get("D21")).sum();
    AffineMatrix c =
        new Blocks(performances, size).add(0, 0, 1, open.c()).add(0, u, 1, slots.get("D12")).sum();
    return timed.apply(slots.build(parameters, e, a, b, c, open.d())).withFeedback(feedback);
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
            .add(0, disturbances, 1, slots.get("B2"))
            .sum(),
        new Blocks(outputs, states)
            .add(0, 0, 1, open.c())
            .add(performances, 0, 1, slots.get("C2"))
            .sum(),
        new Blocks(outputs, inputs)
            .add(0, 0, 1, open.d())
            .add(0, disturbances, 1, slots.get("D12"))
            .add(performances, 0, 1, slots.get("D21"))
            .add(performances, disturbances, 1, slots.get("D22"))
            .sum());
  }
}
