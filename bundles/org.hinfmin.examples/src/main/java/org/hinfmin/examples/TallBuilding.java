package org.hinfmin.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;

/** A shear building under wind, with two dampers that each brace a fifth of its height. */
final class TallBuilding implements Example {
  private static final int FEWEST_STATES = 20;

  /**
   * In kg and N/m for the whole height, so that the first period is 6 s at any number of storeys.
   */
  private static final double MASS = 6e7;

  private static final double STIFFNESS = 2.7e7;

  /** The whole wind load for an input of 1, in N. */
  private static final double WIND = 1e6;

  @Override
  public String name() {
    return "building";
  }

  @Override
  public String summary() {
    return "two dampers in a tall building, as a second-order structure; N even";
  }

  @Override
  public int defaultOrder() {
    return 120;
  }

  @Override
  public List<Matrix> matrices(int order) {
    if (order % 2 != 0 || order < FEWEST_STATES) {
      throw new InputException(
          "the building has two states per storey. Give an even --order of at least "
              + FEWEST_STATES
              + ".");
    }
    int n = order / 2;
    return List.of(
        new Matrix("mass", n, n, m -> IntStream.range(0, n).forEach(i -> m.add(i, i, MASS / n))),
        new Matrix(
            "stiffness",
            n,
            n,
            k -> IntStream.range(0, n).forEach(i -> link(k, i - 1, i, STIFFNESS * n))),
        new Matrix("lower", n, n, d -> link(d, -1, n / 5 - 1, 1)),
        new Matrix("upper", n, n, d -> link(d, 2 * n / 5 - 1, 3 * n / 5 - 1, 1)),
        new Matrix(
            "wind",
            n,
            1,
            b -> IntStream.range(0, n).forEach(i -> b.add(i, 0, WIND * (2.0 * i + 1) / n / n))),
        new Matrix("roof", 1, n, c -> c.add(0, n - 1, 1)));
  }

  /** A spring or damper between two floors, where −1 is the ground. */
  private static void link(Entries entries, int below, int above, double strength) {
    entries.add(above, above, strength);
    if (below >= 0) {
      entries.add(below, below, strength);
      entries.add(below, above, -strength);
      entries.add(above, below, -strength);
    }
  }
}
