package org.hinfmin.tests.engineering;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A seeded RLC ladder in modified nodal analysis, driven by a voltage source through a resistor.
 */
final class Circuit {
  enum Loss {
    /** A resistor in series with each coil, through a node without capacitance. */
    INNER_NODES,
    IN_THE_COILS,
    TERMINATIONS_ONLY
  }

  private final int seed;
  private final int sections;
  private final Loss loss;
  private final double inductance;
  private final double capacitance;

  Circuit(int seed, int mostSections) {
    this.seed = seed;
    var random = new Random(new SplittableRandom(seed).nextLong());
    sections = (int) (3 * Math.pow(mostSections / 3.0, Math.pow(random.nextDouble(), 1.7)));
    loss = Loss.values()[random.nextInt(sections > 40 ? 2 : 3)];
    inductance = Math.pow(10, random.nextDouble(-10, -4));
    capacitance = inductance / Math.pow(random.nextDouble(10, 300), 2);
  }

  @Override
  public String toString() {
    return "seed " + seed + ": ladder of " + sections + " sections, " + loss;
  }

  /** Roughly the lowest resonances. */
  double[] naturalFrequencies() {
    return IntStream.rangeClosed(1, 6)
        .mapToDouble(k -> k * Math.PI / 2 / sections / Math.sqrt(inductance * capacitance))
        .toArray();
  }

  Equations build(boolean rounded) {
    var random = new Random(new SplittableRandom(~seed).nextLong());
    var model = new Equations();
    model.circuit = true;
    DoubleFunction<Quad> part = value -> new Quad(value, 0, rounded);
    double impedance = Math.sqrt(inductance / capacitance);
    double series = impedance * Math.pow(10, random.nextDouble(-2, 0)) / sections;
    double spread = loss == Loss.TERMINATIONS_ONLY ? 0.01 : random.nextDouble(0.2);
    // Half of the programs write the equations of branches with the other sign.
    double sign = random.nextBoolean() ? 1 : -1;
    int source = model.newUnknown();
    model.input.put(branch(model, source, -1, sign), -sign);
    int node = model.newUnknown();
    model.stiffness.connect(source, node, part.apply(1 / (impedance * random.nextDouble(0.05, 1))));
    for (int k = 0; k < sections; k++) {
      int from = node;
      if (loss == Loss.INNER_NODES) {
        from = model.newUnknown();
        model.stiffness.connect(node, from, part.apply(1 / series));
      }
      node = model.newUnknown();
      int coil = branch(model, from, node, sign);
      model.dampers.add(
          coil, coil, part.apply(sign * inductance * (1 + spread * random.nextDouble())));
      model.stiffness.add(coil, coil, part.apply(loss == Loss.IN_THE_COILS ? sign * series : 0));
      model.dampers.connect(node, -1, part.apply(capacitance * (1 + spread * random.nextDouble())));
    }
    model.stiffness.connect(node, -1, part.apply(1 / (impedance * random.nextDouble(1, 100))));
    model.output.put(node, 1.0);
    return model;
  }

  private static int branch(Equations model, int from, int to, double sign) {
    int current = model.newUnknown();
    model
        .stiffness
        .add(from, current, Quad.of(1))
        .add(to, current, Quad.of(-1))
        .add(current, from, Quad.of(-sign))
        .add(current, to, Quad.of(sign));
    return current;
  }
}
