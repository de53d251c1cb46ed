package org.hinfmin.examples;

import java.util.function.IntToDoubleFunction;

/** The stiffness matrix of a row of masses whose first is tied to the ground. */
final class Springs {
  private Springs() {}

  /** Spring number i joins mass i to the one before it. */
  static void inSeries(Example.Entries k, int masses, IntToDoubleFunction stiffness) {
    for (int i = 0; i < masses; i++) {
      double next = i + 1 < masses ? stiffness.applyAsDouble(i + 1) : 0;
      k.add(i, i, stiffness.applyAsDouble(i) + next);
      if (i + 1 < masses) {
        k.add(i + 1, i, -next);
        k.add(i, i + 1, -next);
      }
    }
  }
}
