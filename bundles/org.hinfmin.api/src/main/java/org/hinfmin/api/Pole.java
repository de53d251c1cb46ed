package org.hinfmin.api;

/**
 * A finite eigenvalue of the pencil (A, E). Of a conjugate pair, it is the upper one.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Pole(double real, double imaginary) {}
