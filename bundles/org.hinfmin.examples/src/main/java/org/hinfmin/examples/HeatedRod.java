package org.hinfmin.examples;

import java.util.List;
import org.hinfmin.api.InputException;

/** A rod with cooled ends that heats itself faster than it loses heat, with two coolers. */
final class HeatedRod implements Example {
  private static final int FEWEST_STATES = 20;

  /** Heat released per degree. The first mode loses only π², so it grows; the second loses 4π². */
  private static final double REACTION = 20;

  /** The share of the length that a cooler, a sensor or the disturbance covers. */
  private static final double PATCH = 0.1;

  @Override
  public String name() {
    return "rod";
  }

  @Override
  public String summary() {
    return "feedback that holds an unstable heated rod, as a plant and a controller";
  }

  @Override
  public int defaultOrder() {
    return 400;
  }

  @Override
  public List<Matrix> matrices(int order) {
    if (order < FEWEST_STATES) {
      throw new InputException(
          "the rod needs room for its coolers. Give an --order of at least " + FEWEST_STATES + ".");
    }
    return List.of(
        new Matrix("conduction", order, order, a -> conduction(a, order)),
        sources("disturbance", order, 0.5),
        sources("coolers", order, 0.2, 0.7),
        means("watched", order, 0.45, 0.6),
        means("sensors", order, 0.3, 0.8));
  }

  private static void conduction(Entries a, int order) {
    double conductance = Math.pow(order + 1, 2);
    for (int i = 0; i < order; i++) {
      for (int j = Math.max(0, i - 1); j <= Math.min(order - 1, i + 1); j++) {
        a.add(i, j, i == j ? REACTION - 2 * conductance : conductance);
      }
    }
  }

  private static Matrix sources(String name, int order, double... centres) {
    return new Matrix(
        name,
        order,
        centres.length,
        b ->
            patches(
                order, centres, (node, patch, share) -> b.add(node, patch, share * (order + 1))));
  }

  private static Matrix means(String name, int order, double... centres) {
    return new Matrix(
        name,
        centres.length,
        order,
        c -> patches(order, centres, (node, patch, share) -> c.add(patch, node, share)));
  }

  /** Gives each node of each patch its share of that patch. */
  private static void patches(int order, double[] centres, Entries shares) {
    int count = (int) Math.round(PATCH * order);
    for (int patch = 0; patch < centres.length; patch++) {
      int first = (int) Math.round(centres[patch] * order) - count / 2;
      for (int node = first; node < first + count; node++) {
        shares.add(node, patch, 1.0 / count);
      }
    }
  }
}
