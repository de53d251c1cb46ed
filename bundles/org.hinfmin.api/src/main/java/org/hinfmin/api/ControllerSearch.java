package org.hinfmin.api;

import java.util.OptionalDouble;

/**
 * How far a controller can be trusted to be the best of its structure.
 *
 * @param starts how many were tried independently at the controller's own order; 0 if unknown
 * @param startsAtBest how many of those ended within 1% of the best norm
 * @param stationarity the relative change of the norm for a relative change of the gains, in the
 *     best direction that the gradients near the answer leave; 0 at a local minimum, NaN if unknown
 * @param gainsGrow whether the last 1% of the norm cost ten times larger gains, so that the infimum
 *     may lie at infinity
 * @param fullOrderBound a norm that no controller of any order beats, where Riccati equations give
 *     it
 */
public record ControllerSearch(
    int starts,
    int startsAtBest,
    double stationarity,
    boolean gainsGrow,
    OptionalDouble fullOrderBound) {}
