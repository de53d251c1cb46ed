package org.hinfmin.model.internal;

import java.util.List;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Blocks;

/** M q'' + D q' + K q = B u, as a first-order system in the positions and then the velocities. */
final class StructureSection {
  static final List<String> NAMES =
      List.of(
          "mass",
          "damping",
          "stiffness",
          "input",
          "position-output",
          "velocity-output",
          "feedthrough");

  private static final String NEEDS =
      "A structure needs mass, stiffness, input, and position-output or velocity-output.";

  private StructureSection() {}

  static ParametricSystem toSystem(Slots slots, List<Parameter> parameters) {
    int n = slots.required("mass", NEEDS).rows();
    slots.required("stiffness", NEEDS);
    int inputs = slots.required("input", NEEDS).columns();
    int outputs =
        slots
            .required(
                slots.has("velocity-output") && !slots.has("position-output")
                    ? "velocity-output"
                    : "position-output",
                NEEDS)
            .rows();
    String size = "The mass matrix is " + n + " x " + n + ", so it must be ";
    String output =
        "The two outputs are added, and the mass matrix is " + n + " x " + n + ", so it must be ";
    AffineMatrix identity = AffineMatrix.identity(n);
    AffineMatrix e =
        new Blocks(2 * n, 2 * n)
            .add(0, 0, 1, identity)
            .add(n, n, 1, slots.fitting("mass", n, n, "It must be square, such as "))
            .sum();
    AffineMatrix a =
        new Blocks(2 * n, 2 * n)
            .add(0, n, 1, identity)
            .add(n, 0, -1, slots.fitting("stiffness", n, n, size))
            .add(n, n, -1, slots.fitting("damping", n, n, size))
            .sum();
    AffineMatrix b =
        new Blocks(2 * n, inputs).add(n, 0, 1, slots.fitting("input", n, inputs, size)).sum();
    AffineMatrix c =
        new Blocks(outputs, 2 * n)
            .add(0, 0, 1, slots.fitting("position-output", outputs, n, size))
            .add(
                0,
                n,
                1,
                slots.fitting(
                    "velocity-output", outputs, n, slots.has("position-output") ? output : size))
            .sum();
    AffineMatrix d =
        slots.fitting(
            "feedthrough",
            outputs,
            inputs,
            "With a row for each output and a column for each input, it must be ");
    return slots.build(parameters, a, e, b, c, d);
  }
}
