package org.hinfmin.api;

import java.util.List;

/**
 * One step of a minimization.
 *
 * @param number counted from 1
 * @param point the parameters, in the model's order
 * @param predicted the reduced model's norm there, before it was refined
 * @param peak the highest peak found there on the full system
 * @param reducedOrder the size of the reduced model, or of the system when there is no reduction
 */
public record Iteration(
    int number, List<Double> point, double predicted, Peak peak, int reducedOrder) {
  public Iteration {
    point = List.copyOf(point);
  }
}
