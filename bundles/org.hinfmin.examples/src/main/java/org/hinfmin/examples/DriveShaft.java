package org.hinfmin.examples;

import java.util.List;
import org.hinfmin.api.InputException;

/** A steel shaft in torsion, held at one end, with an inertia ring on rubber at the other. */
final class DriveShaft implements Example {
  private static final int FEWEST_STATES = 20;

  /** Of the whole shaft, 2 m long and 60 mm thick, in N m/rad and kg m². */
  private static final double STIFFNESS = 5e4;

  private static final double INERTIA = 0.02;

  /** A tenth of the first mode's inertia. */
  private static final double RING_INERTIA = 0.001;

  @Override
  public String name() {
    return "shaft";
  }

  @Override
  public String summary() {
    return "a rubber damper on a drive shaft, with loss factors; N even";
  }

  @Override
  public int defaultOrder() {
    return 100;
  }

  /** The shaft is a row of discs from the held end on, and the ring comes last. */
  @Override
  public List<Matrix> matrices(int order) {
    if (order % 2 != 0 || order < FEWEST_STATES) {
      throw new InputException(
          "the shaft has two states per disc. Give an even --order of at least "
              + FEWEST_STATES
              + ".");
    }
    int size = order / 2;
    int discs = size - 1;
    return List.of(
        new Matrix("inertia", size, size, m -> inertia(m, discs)),
        new Matrix(
            "stiffness", size, size, k -> Springs.inSeries(k, discs, spring -> STIFFNESS * discs)),
        new Matrix("tip", size, 1, b -> b.add(discs - 1, 0, 1)),
        new Matrix("ring", size, 1, b -> b.add(discs, 0, 1)));
  }

  private static void inertia(Entries m, int discs) {
    for (int i = 0; i < discs; i++) {
      m.add(i, i, (i == discs - 1 ? 0.5 : 1) * INERTIA / discs);
    }
    m.add(discs, discs, RING_INERTIA);
  }
}
