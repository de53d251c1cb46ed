package org.hinfmin.api.system;

/**
 * A smooth inequality that the parameters must keep, at every value of the uncertain ones.
 *
 * @param text by which results and messages call it
 * @param excess not positive where it is kept
 */
public record Constraint(String text, Coefficient excess) {}
