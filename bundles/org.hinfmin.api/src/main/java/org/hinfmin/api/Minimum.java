package org.hinfmin.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hinfmin.api.system.ParametricSystem;
import org.jspecify.annotations.Nullable;

/** What an algorithm found: a point, the full system's norm there, and the evidence for both. */
public final class Minimum {
  private final double[] point;
  private final PeakGain norm;
  private final Status status;
  private final String reason;
  private final List<Iteration> iterations;
  private final double gap;
  private final double lowerBound;
  private final @Nullable ParametricSystem reduced;
  private final @Nullable ControllerSearch search;

  /**
   * Creates a minimum without evidence.
   *
   * @param reason in a few words, why the algorithm stopped
   */
  public Minimum(double[] point, PeakGain norm, Status status, String reason) {
    this(point.clone(), norm, status, reason, List.of(), Double.NaN, Double.NaN, null, null);
  }

  private Minimum(
      double[] point,
      PeakGain norm,
      Status status,
      String reason,
      List<Iteration> iterations,
      double gap,
      double lowerBound,
      @Nullable ParametricSystem reduced,
      @Nullable ControllerSearch search) {
    this.search = search;
    this.reduced = reduced;
    this.point = point;
    this.norm = norm;
    this.status = status;
    this.reason = reason;
    this.iterations = iterations;
    this.gap = gap;
    this.lowerBound = lowerBound;
  }

  public Minimum withIterations(List<Iteration> steps) {
    return new Minimum(
        point, norm, status, reason, List.copyOf(steps), gap, lowerBound, reduced, search);
  }

  public Minimum withGap(double value) {
    return new Minimum(point, norm, status, reason, iterations, value, lowerBound, reduced, search);
  }

  public Minimum withLowerBound(double value) {
    return new Minimum(point, norm, status, reason, iterations, gap, value, reduced, search);
  }

  public Minimum withReduced(ParametricSystem system) {
    return new Minimum(point, norm, status, reason, iterations, gap, lowerBound, system, search);
  }

  /**
   * The last reduced model, if there was one. It is always in continuous time: for a discrete-time
   * system, it models the image under z = (1 + s)/(1 − s).
   */
  public Optional<ParametricSystem> reduced() {
    return Optional.ofNullable(reduced);
  }

  /**
   * Adds the evidence of a controller's design.
   *
   * @param value the evidence
   * @return a copy with it
   */
  public Minimum withControllerSearch(ControllerSearch value) {
    return new Minimum(point, norm, status, reason, iterations, gap, lowerBound, reduced, value);
  }

  /** {@return how a controller was searched for, if the algorithm tells} */
  public Optional<ControllerSearch> controllerSearch() {
    return Optional.ofNullable(search);
  }

  public double[] point() {
    return point.clone();
  }

  public PeakGain norm() {
    return norm;
  }

  public Status status() {
    return status;
  }

  public String reason() {
    return reason;
  }

  public List<Iteration> iterations() {
    return iterations;
  }

  /** The relative difference between the reduced and the full norm, if a model was reduced. */
  public OptionalDouble gap() {
    return Double.isNaN(gap) ? OptionalDouble.empty() : OptionalDouble.of(gap);
  }

  /**
   * The optimizer's lower bound over the whole box, if it gave one. It bounds the function that the
   * optimizer saw, which is the reduced model's norm unless the algorithm reduces nothing.
   */
  public OptionalDouble lowerBound() {
    return Double.isNaN(lowerBound) ? OptionalDouble.empty() : OptionalDouble.of(lowerBound);
  }
}
