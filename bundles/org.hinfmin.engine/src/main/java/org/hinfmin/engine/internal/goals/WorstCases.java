package org.hinfmin.engine.internal.goals;

import java.util.List;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.spi.Evaluation;

/**
 * What the full system does at one value of the tuned parameters.
 *
 * @param goals each goal's worst case
 * @param critical the point at which stability was refuted or left undecided, or else the nominal
 *     one
 * @param constraints each constraint's excess at its worst case
 */
public record WorstCases(List<Case> goals, double[] critical, List<Evaluation> constraints) {
  /** A goal's norm at a point of all parameters. */
  public record Case(double[] point, PeakGain norm) {}

  public double[] logarithms() {
    return goals.stream()
        .mapToDouble(each -> Math.log(each.norm.gain() + Double.MIN_NORMAL))
        .toArray();
  }
}
