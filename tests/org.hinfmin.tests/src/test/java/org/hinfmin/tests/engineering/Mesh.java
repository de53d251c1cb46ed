package org.hinfmin.tests.engineering;

/** Finite elements of steel in SI units. A held degree of freedom has the number −1. */
final class Mesh {
  static final double YOUNG = 2.1e11;
  static final double DENSITY = 7850;
  private static final double POISSON = 0.3;

  private static final int[][] BENDING = {
    {12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}
  };
  private static final int[][] BENDING_MASS = {
    {156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}
  };

  /** A point with its degrees of freedom: along x, along y, and the rotation. */
  record Node(Quad x, Quad y, int[] freedoms) {}

  private final Equations model;
  private final boolean lumped;

  /** With lumped masses, the rotations have none. */
  Mesh(Equations model, boolean lumped) {
    this.model = model;
    this.lumped = lumped;
  }

  /** An Euler-Bernoulli beam of square section, this many times stiffer than steel. */
  void beam(Node from, Node to, double side, double stiffening) {
    Quad dx = to.x.minus(from.x);
    Quad dy = to.y.minus(from.y);
    Quad h = dx.times(dx).plus(dy.times(dy)).sqrt();
    Quad cos = dx.over(h);
    Quad sin = dy.over(h);
    Quad weight = h.times(DENSITY * side * side);
    Quad axial = Quad.of(stiffening * YOUNG * side * side).over(h);
    Quad bending = Quad.of(stiffening * YOUNG * Math.pow(side, 4) / 12).over(h.times(h).times(h));
    Quad[][] along = {{cos, sin, Quad.ZERO}};
    Quad[][] across = {{sin.times(-1), cos, Quad.ZERO}, {Quad.ZERO, Quad.ZERO, h}};
    Node[] ends = {from, to};
    for (int a = 0; a < 6; a++) {
      for (int b = 0; b < 6; b++) {
        boolean same = a / 3 == b / 3;
        Quad stretch = along[0][a % 3].times(along[0][b % 3]);
        int row = a / 3 * 2 + a % 3 / 2;
        int column = b / 3 * 2 + b % 3 / 2;
        Quad bend = across[row % 2][a % 3].times(across[column % 2][b % 3]);
        int i = ends[a / 3].freedoms[a % 3];
        int j = ends[b / 3].freedoms[b % 3];
        model.stiffness.add(
            i,
            j,
            axial
                .times(stretch)
                .times(same ? 1 : -1)
                .plus(bending.times(bend).times(BENDING[row][column])));
        Quad share =
            lumped
                ? Quad.of(a == b && a % 3 < 2 ? 210 : 0)
                : stretch.times(same ? 140 : 70).plus(bend.times(BENDING_MASS[row][column]));
        model.mass.add(i, j, weight.times(share).over(Quad.of(420)));
      }
    }
  }

  /** A bilinear rectangle in plane stress. Its corners go along x first. */
  void rectangle(Node[] corners, double thickness, double stiffening) {
    Quad width = corners[1].x.minus(corners[0].x);
    Quad height = corners[2].y.minus(corners[0].y);
    double modulus = stiffening * YOUNG * thickness / (1 - POISSON * POISSON);
    Quad shear = Quad.of(1).minus(Quad.of(POISSON)).times(0.5);
    for (int a = 0; a < 4; a++) {
      for (int b = 0; b < 4; b++) {
        int alikeX = a % 2 == b % 2 ? 2 : 1;
        int alikeY = a / 2 == b / 2 ? 2 : 1;
        Quad xx = height.over(width.times(6)).times((2 * alikeX - 3) * alikeY);
        Quad yy = width.over(height.times(6)).times((2 * alikeY - 3) * alikeX);
        double xy = (a % 2 - 0.5) * (b / 2 * 2 - 1) / 2;
        double yx = (a / 2 * 2 - 1) * (b % 2 - 0.5) / 2;
        int[] p = corners[a].freedoms;
        int[] q = corners[b].freedoms;
        model
            .stiffness
            .add(p[0], q[0], xx.plus(shear.times(yy)).times(modulus))
            .add(p[1], q[1], yy.plus(shear.times(xx)).times(modulus))
            .add(p[0], q[1], Quad.of(POISSON * xy).plus(shear.times(yx)).times(modulus))
            .add(p[1], q[0], Quad.of(POISSON * yx).plus(shear.times(xy)).times(modulus));
        Quad share =
            width
                .times(height)
                .times(DENSITY * thickness)
                .times(lumped ? (a == b ? 9 : 0) : alikeX * alikeY)
                .over(Quad.of(36));
        model.mass.add(p[0], q[0], share).add(p[1], q[1], share);
      }
    }
  }
}
