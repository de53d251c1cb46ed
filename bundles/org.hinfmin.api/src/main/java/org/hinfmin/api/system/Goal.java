package org.hinfmin.api.system;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A weighted channel of a system, whose peak gain is to be lowered or kept within a limit. It is
 * immutable, and begins as the gain from all inputs to all outputs.
 */
public final class Goal {
  private final String name;
  private final List<Integer> inputs;
  private final List<Integer> outputs;
  private final @Nullable ParametricSystem weight;
  private final @Nullable Band band;
  private final double atMost;

  /**
   * Creates a goal.
   *
   * @param name by which results and messages call it
   */
  public Goal(String name) {
    this(name, List.of(), List.of(), null, null, Double.POSITIVE_INFINITY);
  }

  private Goal(
      String name,
      List<Integer> inputs,
      List<Integer> outputs,
      @Nullable ParametricSystem weight,
      @Nullable Band band,
      double atMost) {
    this.name = name;
    this.inputs = List.copyOf(inputs);
    this.outputs = List.copyOf(outputs);
    this.weight = weight;
    this.band = band;
    this.atMost = atMost;
  }

  /**
   * Chooses inputs.
   *
   * @param columns counted from 0
   * @return a copy with them
   */
  public Goal withInputs(List<Integer> columns) {
    return new Goal(name, columns, outputs, weight, band, atMost);
  }

  /**
   * Chooses outputs.
   *
   * @param rows counted from 0
   * @return a copy with them
   */
  public Goal withOutputs(List<Integer> rows) {
    return new Goal(name, inputs, rows, weight, band, atMost);
  }

  /**
   * Passes the outputs through a filter, whose poles are no part of the system's stability.
   *
   * @param filter real and in continuous time, with one input and one output for each of the goal's
   *     outputs
   * @return a copy with it
   */
  public Goal withWeight(ParametricSystem filter) {
    if (filter.isComplex()) {
      throw new InputException("a weight is real. Write it without i.");
    }
    return new Goal(name, inputs, outputs, filter, band, atMost);
  }

  /**
   * Counts some frequencies only.
   *
   * @param frequencies in the place of the run's band
   * @return a copy with them
   */
  public Goal withBand(Band frequencies) {
    return new Goal(name, inputs, outputs, weight, frequencies, atMost);
  }

  /**
   * Makes it a limit to keep, and no longer a gain to lower.
   *
   * @param limit on the weighted peak gain
   * @return a copy with it
   */
  public Goal withLimit(double limit) {
    if (!(limit > 0 && Double.isFinite(limit))) {
      throw new InputException(
          "the limit of '" + name + "' is " + limit + ". Give a positive, finite number.");
    }
    return new Goal(name, inputs, outputs, weight, band, limit);
  }

  /** {@return its name} */
  public String name() {
    return name;
  }

  /**
   * Its inputs.
   *
   * @param system the one that it belongs to
   * @return counted from 0
   */
  public List<Integer> inputs(ParametricSystem system) {
    return chosen(inputs, system.inputs());
  }

  /**
   * Its outputs.
   *
   * @param system the one that it belongs to
   * @return counted from 0
   */
  public List<Integer> outputs(ParametricSystem system) {
    return chosen(outputs, system.outputs());
  }

  private static List<Integer> chosen(List<Integer> ports, int count) {
    return ports.isEmpty() ? IntStream.range(0, count).boxed().toList() : ports;
  }

  /** {@return the filter on its outputs, if it has one} */
  public Optional<ParametricSystem> weight() {
    return Optional.ofNullable(weight);
  }

  /** {@return its own band, if it has one} */
  public Optional<Band> band() {
    return Optional.ofNullable(band);
  }

  /** {@return its limit, if it has one} */
  public OptionalDouble atMost() {
    return Double.isFinite(atMost) ? OptionalDouble.of(atMost) : OptionalDouble.empty();
  }

  void requireFits(ParametricSystem system) {
    requirePorts(inputs, system.inputs(), "input");
    requirePorts(outputs, system.outputs(), "output");
    int count = outputs(system).size();
    if (weight != null && (weight.inputs() != count || weight.outputs() != count)) {
      throw new InputException(
          "'"
              + name
              + "' has "
              + weight.inputs()
              + " weights for "
              + count
              + " outputs. Give one for all, or one for each.");
    }
    if (weight != null
        && system.sampleTime().isPresent()
        && (weight.order() > 0 || weight.dependsOnS())) {
      throw new InputException(
          "s has no meaning in discrete time. Give '" + name + "' a constant weight and a band.");
    }
  }

  private void requirePorts(List<Integer> ports, int count, String noun) {
    if (ports.stream().anyMatch(port -> port < 0 || port >= count)
        || Set.copyOf(ports).size() < ports.size()) {
      throw new InputException(
          "'"
              + name
              + "' names an "
              + noun
              + " twice, or one that is not there. The system has "
              + count
              + ". Name each at most once.");
    }
  }
}
