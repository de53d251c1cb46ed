package org.hinfmin.numerics.spectrum;

/**
 * What the gain does at an end of the axis.
 *
 * @param frequency how far towards that end a search must go
 * @param gain infinite if it grows without bound, and NaN if rounding hides what it does
 * @param error a bound on the gain's error
 */
public record Limit(double frequency, double gain, double error) {}
