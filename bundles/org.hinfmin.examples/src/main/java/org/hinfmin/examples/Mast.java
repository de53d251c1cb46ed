package org.hinfmin.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;

/** A mast in the wind, as a row of masses that shear against each other. */
final class Mast implements Example {
  private static final int FEWEST_STATES = 6;

  /** In kilograms, and newtons per metre at the top. */
  private static final double MASS = 20_000;

  private static final double STIFFNESS = 160_000;

  @Override
  public String name() {
    return "mast";
  }

  @Override
  public String summary() {
    return "a tuned mass with a stroke limit on an uncertain mast; N even";
  }

  @Override
  public int defaultOrder() {
    return 400;
  }

  /** The masses count from the ground up, and the wind grows with the height. */
  @Override
  public List<Matrix> matrices(int order) {
    if (order % 2 != 0 || order < FEWEST_STATES) {
      throw new InputException(
          "the mast has two states per mass. Give an even --order of at least "
              + FEWEST_STATES
              + ".");
    }
    int masses = order / 2;
    return List.of(
        new Matrix(
            "mass",
            masses,
            masses,
            m -> IntStream.range(0, masses).forEach(i -> m.add(i, i, MASS / masses))),
        new Matrix(
            "stiffness",
            masses,
            masses,
            k -> Springs.inSeries(k, masses, piece -> STIFFNESS * masses)),
        new Matrix(
            "wind",
            masses,
            1,
            b ->
                IntStream.range(0, masses)
                    .forEach(i -> b.add(i, 0, 2.0 * (i + 1) / masses / (masses + 1)))),
        new Matrix("top", masses, 1, b -> b.add(masses - 1, 0, 1)));
  }
}
