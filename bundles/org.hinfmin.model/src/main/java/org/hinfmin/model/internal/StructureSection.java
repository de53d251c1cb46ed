package org.hinfmin.model.internal;

import java.util.List;
import java.util.function.Function;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Blocks;

/**
 * M q'' + D q' + K q = B u, as a first-order system in the positions q and then the velocities v.
 * An acceleration output adds an algebraic state a for each output, with the row Ca v' = a, so that
 * M need not be inverted.
 */
final class StructureSection {
  static final List<String> NAMES =
      List.of(
          "mass",
          "damping",
          "stiffness",
          "input",
          "position-output",
          "velocity-output",
          "acceleration-output",
          "feedthrough");

  private static final List<String> OUTPUTS =
      List.of("position-output", "velocity-output", "acceleration-output");
  private static final String NEEDS =
      "A structure needs mass, stiffness, input, and position-output, velocity-output or"
          + " acceleration-output.";

  private StructureSection() {}

  static ParametricSystem toSystem(Slots slots, List<Parameter> parameters) {
    int n = slots.required("mass", NEEDS).rows();
    slots.required("stiffness", NEEDS);
    int inputs = slots.required("input", NEEDS).columns();
    String first = OUTPUTS.stream().filter(slots::has).findFirst().orElse(OUTPUTS.get(0));
    int outputs = slots.required(first, NEEDS).rows();
    int algebraic = slots.has("acceleration-output") ? outputs : 0;
    int order = 2 * n + algebraic;
    String size = "The mass matrix is " + n + " x " + n + ", so it must be ";
    String added =
        "The outputs are added, and the mass matrix is " + n + " x " + n + ", so it must be ";
    Function<String, AffineMatrix> output =
        name -> slots.fitting(name, outputs, n, name.equals(first) ? size : added);
    AffineMatrix identity = AffineMatrix.identity(n);
    AffineMatrix e =
        new Blocks(order, order)
            .add(0, 0, 1, identity)
            .add(n, n, 1, slots.fitting("mass", n, n, "It must be square, such as "))
            .add(2 * n, n, 1, output.apply("acceleration-output"))
            .sum();
    AffineMatrix a =
        new Blocks(order, order)
            .add(0, n, 1, identity)
            .add(n, 0, -1, slots.fitting("stiffness", n, n, size))
            .add(n, n, -1, slots.fitting("damping", n, n, size))
            .add(2 * n, 2 * n, 1, AffineMatrix.identity(algebraic))
            .sum();
    AffineMatrix b =
        new Blocks(order, inputs).add(n, 0, 1, slots.fitting("input", n, inputs, size)).sum();
    AffineMatrix c =
        new Blocks(outputs, order)
            .add(0, 0, 1, output.apply("position-output"))
            .add(0, n, 1, output.apply("velocity-output"))
            .add(0, 2 * n, 1, AffineMatrix.identity(algebraic))
            .sum();
    AffineMatrix d =
        slots.fitting(
            "feedthrough",
            outputs,
            inputs,
            "With a row for each output and a column for each input, it must be ");
    return slots.build(parameters, a, e, b, c, d).withPositiveFrequencies();
  }
}
