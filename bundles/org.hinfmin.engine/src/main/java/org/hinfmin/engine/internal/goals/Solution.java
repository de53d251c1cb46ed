package org.hinfmin.engine.internal.goals;

import java.util.List;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Status;
import org.hinfmin.engine.internal.gains.Start;

/**
 * The end of a min-max search.
 *
 * @param start the tuned point, with the box in which it was found
 * @param gap between the reduced and the full problem there; NaN if unknown
 */
public record Solution(
    Start start,
    WorstCases worst,
    Status status,
    String reason,
    double gap,
    List<Iteration> iterations) {}
