package org.hinfmin.tests.engineering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hinfmin.tests.engineering.Mesh.Node;

/** A seeded beam, frame or plate, as an engineer would bring it. */
final class Structure {
  enum Shape {
    BEAM,
    FRAME,
    PLATE
  }

  enum Support {
    CLAMPED,
    PENALTY,
    SOFT,
    /** Free, with an output across an isolator, which does not see the rigid-body modes. */
    FREE_RELATIVE,
    FREE
  }

  enum Damping {
    RAYLEIGH,
    STIFFNESS_ONLY,
    MASS_ONLY
  }

  final Shape shape;
  final Support support;
  private final int seed;
  private final int elements;
  private final Damping damping;
  private final boolean lumped;
  private final boolean regular;
  private final double stiffening;
  private final double penalty;

  Structure(int seed, int mostElements) {
    this.seed = seed;
    var random = new Random(new SplittableRandom(seed).nextLong());
    shape = Shape.values()[random.nextInt(3)];
    support = Support.values()[random.nextInt(5)];
    // Two thirds lie in the lower half of the decades, since cost grows faster than size.
    elements = (int) (10 * Math.pow(mostElements / 10.0, Math.pow(random.nextDouble(), 1.7)));
    damping =
        elements > 300 ? Damping.values()[random.nextInt(2)] : Damping.values()[random.nextInt(3)];
    lumped = random.nextInt(3) == 0;
    regular = random.nextBoolean();
    stiffening = random.nextInt(3) == 0 ? Math.pow(10, random.nextInt(3, 10)) : 1;
    penalty = Math.pow(10, random.nextInt(12, 37));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "seed %d: %s of %d elements, %s, %s, lumped %b, regular %b, links %.0e, penalty %.0e",
        seed,
        shape,
        elements,
        support,
        damping,
        lumped,
        regular,
        stiffening,
        penalty);
  }

  boolean isFree() {
    return support == Support.FREE || support == Support.FREE_RELATIVE;
  }

  int rigidBodyModes() {
    return !isFree() ? 0 : shape == Shape.BEAM ? 2 : 3;
  }

  /** The model with its matrices rounded as a program would, or else ideal. */
  Built build(boolean rounded) {
    return new Built(rounded, support == Support.PENALTY ? penalty : 0);
  }

  /** A clamped model with huge springs in the place of its clamps. */
  Built withPenalty(double value) {
    return new Built(true, value);
  }

  final class Built {
    final Equations model = new Equations();

    /** Roughly the lowest frequency that it would have if it were clamped. */
    double fundamental;

    private final Random random = new Random(new SplittableRandom(~seed).nextLong());
    private final Mesh mesh = new Mesh(model, lumped);
    private final List<Integer> supported = new ArrayList<>();
    private final boolean rounded;
    private final boolean eliminates;
    private final double length = random.nextDouble(1, 30);
    private double weight;
    private int driven;
    private int seen;

    private Built(boolean rounded, double spring) {
      this.rounded = rounded;
      eliminates = support == Support.CLAMPED && spring == 0;
      switch (shape) {
        case BEAM -> beam();
        case FRAME -> frame();
        case PLATE -> plate();
      }
      double soft = weight * Math.pow(fundamental * Math.pow(10, random.nextDouble(-2, -0.5)), 2);
      for (int freedom : supported) {
        model.stiffness.add(freedom, freedom, number(support == Support.SOFT ? soft : spring));
      }
      double ratio = Math.pow(10, random.nextDouble(-3.3, -1.3));
      model.alpha = damping == Damping.STIFFNESS_ONLY ? 0 : ratio * fundamental;
      model.beta = damping == Damping.MASS_ONLY ? 0 : ratio / fundamental / 3;
      model.velocityOutput =
          damping != Damping.MASS_ONLY
              && random.nextInt(4) == 0
              && (support != Support.FREE || model.alpha == 0);
      attachMass();
    }

    private void attachMass() {
      boolean relative = support == Support.FREE_RELATIVE;
      int tuned = model.newUnknown();
      double mass = weight * random.nextDouble(0.01, 0.1);
      double frequency =
          fundamental
              * Math.pow(10, relative ? random.nextDouble(-1.5, 0) : random.nextDouble(-0.2, 0.2));
      model.mass.add(tuned, tuned, number(mass));
      model.link = new Assembly().connect(seen, tuned, Quad.of(1));
      model.linkStiffness = mass * frequency * frequency;
      model.linkDamping = 2 * mass * frequency * Math.pow(10, random.nextDouble(-2.5, -0.3));
      model.output.put(seen, 1.0);
      model.input.put(driven, 1.0);
      if (relative) {
        model.output.put(tuned, -1.0);
        if (random.nextBoolean()) {
          model.input.clear();
          model.input.putAll(model.output);
        }
      }
    }

    private Quad number(double value) {
      return new Quad(value, 0, rounded);
    }

    private Node node(double x, double y, boolean atSupport, boolean... present) {
      int[] freedoms = new int[3];
      for (int k = 0; k < 3; k++) {
        freedoms[k] = !present[k] || (atSupport && eliminates) ? -1 : model.newUnknown();
        if (atSupport && freedoms[k] >= 0) {
          supported.add(freedoms[k]);
        }
      }
      return new Node(number(x), number(y), freedoms);
    }

    /** A regular mesh has coordinates that are exact, so that all its elements are equal. */
    private double[] coordinates(int count, double extent) {
      double step = regular ? (float) (extent / count) : extent / count;
      double jitter = regular || random.nextBoolean() ? 0 : 0.3;
      return IntStream.rangeClosed(0, count)
          .mapToDouble(i -> step * (i + (i % count == 0 ? 0 : jitter * random.nextDouble(-1, 1))))
          .toArray();
    }

    private double cantileverFrequency(double depth) {
      return 3.516 / (length * length) * depth * Math.sqrt(Mesh.YOUNG / 12 / Mesh.DENSITY);
    }

    private void beam() {
      double side = length * random.nextDouble(0.005, 0.05);
      double[] x = coordinates(elements, length);
      Node[] nodes =
          IntStream.range(0, x.length)
              .mapToObj(i -> node(x[i], 0, i == 0, false, true, true))
              .toArray(Node[]::new);
      int link = random.nextInt(elements);
      for (int i = 0; i < elements; i++) {
        mesh.beam(nodes[i], nodes[i + 1], side, i == link ? stiffening : 1);
      }
      weight = Mesh.DENSITY * side * side * length;
      fundamental = cantileverFrequency(side);
      seen = nodes[elements].freedoms()[1];
      driven = nodes[random.nextInt(elements / 3 + 1, elements + 1)].freedoms()[1];
    }

    /** Two leaning columns with a beam at each storey, whose ends may be rigid. */
    private void frame() {
      int pieces = Math.max(3, (int) Math.sqrt(elements / 6.0));
      int storeys = Math.max(1, elements / (3 * pieces));
      double height = length / 8 + 2;
      double side = random.nextDouble(0.1, 0.4);
      double lean = regular ? 0 : random.nextDouble(0.3) / storeys;
      double span = height * Math.max(1.5, storeys / 4.0);
      Node[] below = {node(0, 0, true, true, true, true), node(span, 0, true, true, true, true)};
      for (int storey = 1; storey <= storeys; storey++) {
        double y = storey * height;
        Node[] above = {
          node(lean * span * storey, y, false, true, true, true),
          node(span, y, false, true, true, true)
        };
        member(below[0], above[0], pieces, side, 1);
        member(below[1], above[1], pieces, side, 1);
        member(above[0], above[1], pieces, side, stiffening);
        below = above;
        driven = storey <= (storeys + 1) / 2 ? above[0].freedoms()[0] : driven;
      }
      weight = Mesh.DENSITY * side * side * storeys * (2 * height + span);
      double shear = Mesh.YOUNG * Math.pow(side, 4) / (height * height * (height + span));
      fundamental = 1.5 * Math.sqrt(shear / storeys / weight);
      seen = below[1].freedoms()[0];
    }

    private void member(Node from, Node to, int pieces, double side, double ends) {
      Node last = from;
      for (int k = 1; k <= pieces; k++) {
        double t = (double) k / pieces;
        Node next =
            k == pieces
                ? to
                : node(
                    from.x().high() * (1 - t) + to.x().high() * t,
                    from.y().high() * (1 - t) + to.y().high() * t,
                    false,
                    true,
                    true,
                    true);
        mesh.beam(last, next, side, k == 1 || k == pieces ? ends : 1);
        last = next;
      }
    }

    private void plate() {
      int rows = Math.min(6, Math.max(1, (int) Math.sqrt(elements / 10.0)));
      int columns = elements / rows;
      double depth = length * random.nextDouble(0.02, 0.2);
      double[] x = coordinates(columns, length);
      double[] y = coordinates(rows, depth);
      Node[][] nodes = new Node[columns + 1][rows + 1];
      int link = random.nextInt(columns) + 1;
      for (int i = 0; i <= columns; i++) {
        for (int j = 0; j <= rows; j++) {
          nodes[i][j] = node(x[i], y[j], i == 0, true, true, false);
          if (i > 0 && j > 0) {
            mesh.rectangle(
                new Node[] {nodes[i - 1][j - 1], nodes[i][j - 1], nodes[i - 1][j], nodes[i][j]},
                0.01,
                i == link ? stiffening : 1);
          }
        }
      }
      weight = Mesh.DENSITY * 0.01 * depth * length;
      fundamental = cantileverFrequency(depth);
      seen = nodes[columns][rows].freedoms()[1];
      driven = nodes[random.nextInt(columns / 3 + 1, columns + 1)][0].freedoms()[1];
    }
  }
}
