package org.hinfmin.engine;

/**
 * How one constraint fares at a result's parameters.
 *
 * @param text the inequality
 * @param met whether it is kept
 * @param active whether the point lies on its boundary
 */
public record ConstraintResult(String text, boolean met, boolean active) {}
