package org.hinfmin.engine;

/**
 * How far a stable loop is from instability when it is broken at one control, with the others
 * closed. Frequencies are in rad/s, and NaN where there is no such crossing.
 *
 * @param gain the factor by which the gain may rise; infinite if by more than a million
 * @param gainFrequency where the loop then oscillates
 * @param lowerGain the factor to which the gain may fall; 0 if to any
 * @param phase the least turn of the phase, in degrees, that makes it unstable; infinite if none
 *     does
 * @param phaseFrequency where the loop's gain is 1 for that
 */
public record Margins(
    double gain, double gainFrequency, double lowerGain, double phase, double phaseFrequency) {}
