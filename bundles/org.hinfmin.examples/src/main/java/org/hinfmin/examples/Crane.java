package org.hinfmin.examples;

import java.util.List;
import org.hinfmin.api.InputException;

/** A load that sways on a heavy rope under a crane's trolley. */
final class Crane implements Example {
  private static final int FEWEST_STATES = 10;

  /** In metres, kilograms and m/s². */
  private static final double LENGTH = 20;

  private static final double ROPE_MASS = 40;
  private static final double LOAD_MASS = 1000;
  private static final double GRAVITY = 9.81;

  @Override
  public String name() {
    return "crane";
  }

  @Override
  public String summary() {
    return "feedback with a dead time that calms a crane's load; N even";
  }

  @Override
  public int defaultOrder() {
    return 40;
  }

  /** The rope is a row of masses from the top down, and the last also carries the load. */
  @Override
  public List<Matrix> matrices(int order) {
    if (order % 2 != 0 || order < FEWEST_STATES) {
      throw new InputException(
          "the rope has two states per mass. Give an even --order of at least "
              + FEWEST_STATES
              + ".");
    }
    int masses = order / 2;
    return List.of(
        new Matrix("mass", masses, masses, m -> mass(m, masses)),
        new Matrix(
            "stiffness",
            masses,
            masses,
            k -> Springs.inSeries(k, masses, piece -> stiffness(piece, masses))),
        new Matrix("trolley", masses, 1, b -> b.add(0, 0, stiffness(0, masses))),
        new Matrix("load", masses, 1, b -> b.add(masses - 1, 0, 1)));
  }

  private static void mass(Entries m, int masses) {
    for (int i = 0; i < masses; i++) {
      m.add(i, i, ROPE_MASS / masses + (i == masses - 1 ? LOAD_MASS : 0));
    }
  }

  /** Sideways, a piece of rope is as stiff as its tension over its length. */
  private static double stiffness(int piece, int masses) {
    return GRAVITY * (LOAD_MASS + ROPE_MASS * (masses - piece) / masses) * masses / LENGTH;
  }
}
