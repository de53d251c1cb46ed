package org.hinfmin.norm.internal.stability;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.small.FrequencyGrid;

/**
 * A cell of the upper right quadrant in polar form. Angles count from the imaginary axis.
 *
 * @param splits how often it was halved since it last got a model of its own
 */
record Cell(double inner, double outer, double near, double far, int splits) {
  /** The angle of the real axis. */
  private static final double QUARTER = Math.PI / 2;

  /** Away from the axis, the residual changes little within an eighth of an edge. */
  private static final int POINTS_PER_EDGE = 8;

  /** About as fine as those points, for the edge on the axis. */
  private static final double GRID_RATIO = 1.3;

  /** Widens the cell by this angle when asking for poles, so that those on an edge belong to it. */
  private static final double SLACK = 1e-6;

  static Cell annulus(double inner, double outer) {
    return new Cell(inner, outer, 0, QUARTER, 0);
  }

  Cell withFreshModel() {
    return new Cell(inner, outer, near, far, 0);
  }

  /** Real where the cell reaches the real axis, which costs a quarter; else towards the poles. */
  Complex shift() {
    return far == QUARTER ? Complex.real(middle()) : point(middle(), near + (far - near) / 8);
  }

  private double middle() {
    return inner > 0 ? Math.sqrt(inner) * Math.sqrt(outer) : outer / 2;
  }

  /** The two halves across the longer side; the one to be done first comes last. */
  List<Cell> halves() {
    if (inner == 0 || Math.log(outer / inner) > far - near) {
      return List.of(
          new Cell(middle(), outer, near, far, splits + 1),
          new Cell(inner, middle(), near, far, splits + 1));
    }
    double angle = (near + far) / 2;
    return List.of(
        new Cell(inner, outer, near, angle, splits + 1),
        new Cell(inner, outer, angle, far, splits + 1));
  }

  /** Whether the point lies in the cell, or just beside it. */
  boolean isUnder(Complex s) {
    double angle = Math.atan2(s.re(), s.im());
    return s.abs() >= inner && s.abs() <= outer && angle >= near - SLACK && angle <= far + SLACK;
  }

  /** Points all round the cell, which on the imaginary axis also pass by the given poles. */
  List<Complex> edge(List<Complex> poles) {
    var points = new ArrayList<Complex>();
    for (int i = 0; i <= POINTS_PER_EDGE; i++) {
      double share = (double) i / POINTS_PER_EDGE;
      double radius = inner > 0 ? inner * Math.pow(outer / inner, share) : outer * share;
      double angle = near + (far - near) * share;
      points.addAll(
          List.of(
              point(radius, near), point(radius, far), point(inner, angle), point(outer, angle)));
    }
    if (near == 0) {
      for (double frequency : FrequencyGrid.of(poles, new Band(inner, outer), GRID_RATIO)) {
        points.add(Complex.imaginary(frequency));
      }
    }
    return points;
  }

  private static Complex point(double radius, double angle) {
    return new Complex(radius * Math.sin(angle), radius * Math.cos(angle));
  }
}
