package org.hinfmin.model.internal.naming;

import java.util.List;
import java.util.Optional;
import org.hinfmin.model.Shape;

/** Tells a system, a structure and a plant apart, and says which matrix goes where in each. */
final class Forms {
  private static final int ANY = Terms.ANY;

  private final Pool pool;
  private final Sketch sketch;
  private final Terms terms;

  Forms(Pool pool, Sketch sketch) {
    this.pool = pool;
    this.sketch = sketch;
    terms = new Terms(pool, sketch);
  }

  /** A file may hold both forms, and then B says which one is whole. */
  boolean isStructure() {
    if (!pool.has("M") || !pool.has("K")) {
      return false;
    }
    Optional<Integer> rows = pool.shape("B").map(Shape::rows);
    return !pool.has("A")
        || (rows.equals(pool.shape("K").map(Shape::rows))
            && !rows.equals(pool.shape("A").map(Shape::rows)));
  }

  /** B1 and C1 are ports and not terms if the feedthroughs are there, or A has no terms. */
  boolean isPlant() {
    boolean ports = has("B", 1) && has("C", 1) && !has("B", 0) && !has("B", 3);
    return ports
        && !second("B").isEmpty()
        && !second("C").isEmpty()
        && (has("D", 11) || has("D", 12) || has("D", 21) || !has("A", 1));
  }

  void system() {
    int order = terms.requireSquare("A", "A", pool.named("A"));
    terms.offer("E", pool.named("E"), new Shape(order, order));
    int inputs = terms.require("B", "B", pool.named("B"), new Shape(order, ANY)).columns();
    int outputs = terms.require("C", "C", pool.named("C"), new Shape(ANY, order)).rows();
    var feedthrough = new Shape(outputs, inputs);
    if (isSizeOfK("D") && !pool.shape("D").equals(Optional.of(feedthrough))) {
      sketch.guess(
          first("D")
              + " has the size of K, so it is a damping matrix and no feedthrough. B fits A and not"
              + " K, so the first-order form is taken.");
    } else {
      terms.offer("D", pool.named("D"), feedthrough);
    }
  }

  void structure() {
    sketch.section("structure");
    sketch.guess("The matrices are taken as a structure, M q'' + D q' + K q = B u.");
    int order = terms.requireSquare("mass", "M", pool.named("M"));
    var square = new Shape(order, order);
    String damping = damping();
    terms.offer("damping", pool.named(damping), square);
    terms.require("stiffness", "K", pool.named("K"), square);
    int inputs = terms.require("input", "B", pool.named("B"), new Shape(order, ANY)).columns();
    String position = pool.has("Cp") || damping.equals("C") ? "Cp" : "C";
    var outputs = new Shape(ANY, order);
    if (damping.equals("C") && !pool.has("Cp") && !pool.has("Cv")) {
      sketch.equation("position-output", "");
      sketch.gap(
          first("C")
              + " has the size of K, so it is taken as the damping, and no output is left. Name the"
              + " output Cp for positions, or Cv for velocities.");
    } else if (pool.has(position) || !pool.has("Cv")) {
      outputs = terms.require("position-output", "C", pool.named(position), outputs);
    }
    if (pool.has("Cv")) {
      outputs = terms.require("velocity-output", "Cv", pool.named("Cv"), outputs);
    } else if (position.equals("C") && pool.has("C")) {
      sketch.guess(first("C") + " is taken to measure positions, not velocities.");
    }
    if (!damping.equals("D")) {
      terms.offer("feedthrough", pool.named("D"), new Shape(outputs.rows(), inputs));
    }
  }

  /** Each of D, E and C is the damping in some school, but C only if the others are not. */
  private String damping() {
    if (pool.has(Label.DAMPING)) {
      return Label.DAMPING;
    }
    for (String key : List.of("E", "D", "C")) {
      if (isSizeOfK(key)) {
        String other =
            key.equals("C") ? " and no output" : key.equals("D") ? " and no feedthrough" : "";
        sketch.guess(
            first(key) + " has the size of K, so it is taken as the damping" + other + ".");
        return key;
      }
    }
    // An unreadable E must be refused, not passed over.
    if (pool.has("E") && pool.shape("E").isEmpty()) {
      return "E";
    }
    sketch.guess("No matrix is named as a damping, so there is none.");
    return Label.DAMPING;
  }

  void plant() {
    sketch.section("plant");
    sketch.guess(
        "The matrices are taken as a plant, with the disturbance through B1, the control through "
            + second("B").get(0).shown()
            + ", the output to keep small from C1 and the measurement from "
            + second("C").get(0).shown()
            + ".");
    sketch.choice(
        "The data does not describe the controller. It is written as a static gain; set the"
            + " order that you want.");
    int order = terms.requireSquare("A", "A", pool.named("A"));
    terms.offer("E", pool.named("E"), new Shape(order, order));
    var input = new Shape(order, ANY);
    var output = new Shape(ANY, order);
    int disturbances = terms.require("B1", "B1", pool.named("B", 1), input).columns();
    int controls = terms.require("B2", "B2", second("B"), input).columns();
    int errors = terms.require("C1", "C1", pool.named("C", 1), output).rows();
    int measurements = terms.require("C2", "C2", second("C"), output).rows();
    terms.offer("D11", pool.named("D", 11), new Shape(errors, disturbances));
    terms.offer("D12", pool.named("D", 12), new Shape(errors, controls));
    terms.offer("D21", pool.named("D", 21), new Shape(measurements, disturbances));
    List<Candidate> direct = pool.named("D", has("D", 22) ? 22 : Label.UNNUMBERED);
    terms.offer("D22", direct, new Shape(measurements, controls));
    if (!has("D", 22) && !direct.stream().allMatch(Candidate::isZero)) {
      sketch.guess(
          direct.get(0).quoted() + " is taken as D22, from the control to the measurement.");
    }
  }

  /** COMPleib calls B2 and C2 just B and C. */
  private List<Candidate> second(String key) {
    return pool.named(key, has(key, 2) ? 2 : Label.UNNUMBERED);
  }

  private boolean has(String key, int number) {
    return !pool.named(key, number).isEmpty();
  }

  private boolean isSizeOfK(String key) {
    return pool.shape(key).isPresent() && pool.shape(key).equals(pool.shape("K"));
  }

  private String first(String key) {
    return pool.named(key).get(0).quoted();
  }
}
