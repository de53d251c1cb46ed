package org.hinfmin.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;

/** Masses between two walls, pushed at three places, with two dampers to the ground. */
final class MassChain implements Example {
  private static final int FEWEST_STATES = 20;

  /** Damping in proportion to mass and to stiffness; the first mode has about 1%. */
  private static final double MASS_DAMPING = 0.04;

  private static final double STIFFNESS_DAMPING = 0.002;

  @Override
  public String name() {
    return "chain";
  }

  @Override
  public String summary() {
    return "masses and springs with three inputs, two outputs and two dampers; N even";
  }

  @Override
  public int defaultOrder() {
    return 200;
  }

  /** The states are all positions and then all velocities. The chain weighs 1 kg at any size. */
  @Override
  public List<Matrix> matrices(int order) {
    if (order % 2 != 0 || order < FEWEST_STATES) {
      throw new InputException(
          "the chain has two states per mass. Give an even --order of at least "
              + FEWEST_STATES
              + ".");
    }
    int masses = order / 2;
    int[] forces = {masses / 5, masses / 2, 7 * masses / 10};
    int[] sensors = {3 * masses / 10, 3 * masses / 5};
    return List.of(
        new Matrix(
            "E",
            order,
            order,
            e ->
                IntStream.range(0, order).forEach(i -> e.add(i, i, i < masses ? 1 : 1.0 / masses))),
        new Matrix("A", order, order, a -> springs(a, masses)),
        damper("left", order, masses + masses / 10),
        damper("right", order, masses + 4 * masses / 5),
        new Matrix(
            "B",
            order,
            forces.length,
            b -> IntStream.range(0, forces.length).forEach(k -> b.add(masses + forces[k], k, 1))),
        new Matrix(
            "C",
            sensors.length,
            order,
            c -> IntStream.range(0, sensors.length).forEach(k -> c.add(k, sensors[k], 1))));
  }

  private static Matrix damper(String name, int order, int velocity) {
    return new Matrix(name, order, order, entries -> entries.add(velocity, velocity, 1));
  }

  private static void springs(Entries a, int masses) {
    for (int i = 0; i < masses; i++) {
      a.add(i, masses + i, 1);
      for (int j = Math.max(0, i - 1); j <= Math.min(masses - 1, i + 1); j++) {
        double stiffness = (i == j ? 2.0 : -1.0) * masses;
        a.add(masses + i, j, -stiffness);
        a.add(
            masses + i,
            masses + j,
            -STIFFNESS_DAMPING * stiffness - (i == j ? MASS_DAMPING / masses : 0));
      }
    }
  }
}
