package org.hinfmin.model.internal;

import java.util.List;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Blocks;
import org.hinfmin.model.Dimension;

/**
 * M q'' + D q' + K q = B u, as a first-order system in the positions q and then the velocities v.
 * An acceleration output adds an algebraic state a for each output, with the row Ca v' = a, so that
 * M need not be inverted.
 */
final class StructureSection {
  private StructureSection() {}

  static ParametricSystem toSystem(Slots slots, List<Parameter> parameters) {
    int n = slots.count(Dimension.DEGREES_OF_FREEDOM);
    int outputs = slots.count(Dimension.OUTPUTS);
    int algebraic = slots.has("acceleration-output") ? outputs : 0;
    int order = 2 * n + algebraic;
    AffineMatrix identity = AffineMatrix.identity(n);
    AffineMatrix e =
        new Blocks(order, order)
            .add(0, 0, 1, identity)
            .add(n, n, 1, slots.get("mass"))
            .add(2 * n, n, 1, slots.get("acceleration-output"))
            .sum();
    AffineMatrix a =
        new Blocks(order, order)
            .add(0, n, 1, identity)
            .add(n, 0, -1, slots.get("stiffness"))
            .add(n, n, -1, slots.get("damping"))
            .add(2 * n, 2 * n, 1, AffineMatrix.identity(algebraic))
            .sum();
    AffineMatrix b =
        new Blocks(order, slots.count(Dimension.INPUTS)).add(n, 0, 1, slots.get("input")).sum();
    AffineMatrix c =
        new Blocks(outputs, order)
            .add(0, 0, 1, slots.get("position-output"))
            .add(0, n, 1, slots.get("velocity-output"))
            .add(0, 2 * n, 1, AffineMatrix.identity(algebraic))
            .sum();
    return slots.build(parameters, e, a, b, c, slots.get("feedthrough")).withPositiveFrequencies();
  }
}
