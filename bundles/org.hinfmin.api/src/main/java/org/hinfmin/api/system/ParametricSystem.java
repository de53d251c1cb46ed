package org.hinfmin.api.system;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.hinfmin.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The system E(μ) x' = A(μ) x + B(μ) u, y = C(μ) x + D(μ) u, with μ in a box. Its transfer function
 * is C (sE − A)⁻¹ B + D, also where coefficients are {@linkplain ComplexCoefficient complex or
 * depend on s}.
 */
public final class ParametricSystem {
  private final List<Parameter> parameters;
  private final AffineMatrix e;
  private final AffineMatrix a;
  private final AffineMatrix b;
  private final AffineMatrix c;
  private final AffineMatrix d;
  private final double sampleTime;
  private final @Nullable Feedback feedback;
  private final boolean oneSided;
  private final @Nullable ModalDamping modalDamping;
  private final List<Goal> goals;
  private final List<Constraint> constraints;

  /** Creates a continuous-time system, or throws an {@link InputException} if sizes clash. */
  public ParametricSystem(
      List<Parameter> parameters,
      AffineMatrix e,
      AffineMatrix a,
      AffineMatrix b,
      AffineMatrix c,
      AffineMatrix d) {
    this.parameters = List.copyOf(parameters);
    this.e = e;
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.sampleTime = 0;
    this.feedback = null;
    this.oneSided = false;
    this.modalDamping = null;
    this.goals = List.of();
    this.constraints = List.of();
    requireSize("A", a, a.rows(), a.rows());
    requireSize("E", e, a.rows(), a.rows());
    requireSize("B", b, a.rows(), b.columns());
    requireSize("C", c, c.rows(), a.rows());
    requireSize("D", d, c.rows(), b.columns());
    if (d.rows() == 0 || d.columns() == 0) {
      throw new InputException(
          "the system has no input or no output. Give it at least one of each.");
    }
  }

  private ParametricSystem(
      ParametricSystem other,
      double sampleTime,
      @Nullable Feedback feedback,
      boolean oneSided,
      @Nullable ModalDamping modalDamping,
      List<Goal> goals,
      List<Constraint> constraints) {
    this.goals = List.copyOf(goals);
    this.constraints = List.copyOf(constraints);
    this.modalDamping = modalDamping;
    this.oneSided = oneSided;
    this.feedback = feedback;
    this.parameters = other.parameters;
    this.e = other.e;
    this.a = other.a;
    this.b = other.b;
    this.c = other.c;
    this.d = other.d;
    this.sampleTime = sampleTime;
  }

  private static void requireSize(String name, AffineMatrix matrix, int rows, int columns) {
    if (matrix.rows() != rows || matrix.columns() != columns) {
      throw new InputException(
          name
              + " is "
              + matrix.rows()
              + " x "
              + matrix.columns()
              + ". Make it "
              + rows
              + " x "
              + columns
              + " to fit the other matrices.");
    }
  }

  /** The discrete-time system E x(t + seconds) = A x(t) + B u(t) with the same matrices. */
  public ParametricSystem withSampleTime(double seconds) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(
          "the sample time is "
              + seconds
              + ". Give a positive number of seconds, or leave it out for continuous time.");
    }
    if (dependsOnS()) {
      throw new InputException(
          "s has no meaning in discrete time. Remove the sample time, or write a delay with further"
              + " states.");
    }
    return new ParametricSystem(
            this, seconds, feedback, oneSided, modalDamping, List.of(), constraints)
        .withGoals(goals);
  }

  /** The same system, marked as a closed loop. Minimizing one always keeps it stable. */
  public ParametricSystem withFeedback(Feedback parts) {
    return new ParametricSystem(
        this, sampleTime, parts, oneSided, modalDamping, goals, constraints);
  }

  /**
   * Leaves out the negative frequencies of a complex system, where a loss factor has no meaning.
   *
   * @return the same system, to be searched at ω ≥ 0 only
   */
  public ParametricSystem withPositiveFrequencies() {
    return new ParametricSystem(this, sampleTime, feedback, true, modalDamping, goals, constraints);
  }

  /**
   * Adds a damping ratio to a structure. It is no part of the five matrices.
   *
   * @param damping the ratio, with the matrices whose modes get it
   * @return the damped structure
   */
  public ParametricSystem withModalDamping(ModalDamping damping) {
    if (2 * damping.mass().rows() > order()) {
      throw new InputException(
          "a damping ratio needs a position and a velocity for each row of the mass. Give a"
              + " structure.");
    }
    return new ParametricSystem(this, sampleTime, feedback, oneSided, damping, goals, constraints);
  }

  /**
   * Says which gains count. The largest of those without a limit is minimized.
   *
   * @param wanted in the place of the one gain from all inputs to all outputs
   * @return the system with them
   */
  public ParametricSystem withGoals(List<Goal> wanted) {
    wanted.forEach(goal -> goal.requireFits(this));
    if (wanted.stream().map(Goal::name).distinct().count() < wanted.size()) {
      throw new InputException("two goals have one name. Rename one of them.");
    }
    return new ParametricSystem(
        this, sampleTime, feedback, oneSided, modalDamping, wanted, constraints);
  }

  /**
   * Narrows the box.
   *
   * @param inequalities that a minimizer must keep
   * @return the system with them
   */
  public ParametricSystem withConstraints(List<Constraint> inequalities) {
    return new ParametricSystem(
        this, sampleTime, feedback, oneSided, modalDamping, goals, inequalities);
  }

  /**
   * {@return the goals that were given; without any, the gain from all inputs to all outputs
   * counts}
   */
  public List<Goal> goals() {
    return goals;
  }

  /** {@return the inequalities in the parameters} */
  public List<Constraint> constraints() {
    return constraints;
  }

  /**
   * {@return whether it has no goals, constraints, uncertain parameters or PID, as all that
   * providers get}
   */
  public boolean isPlain() {
    return goals.isEmpty()
        && constraints.isEmpty()
        && parameters.stream().noneMatch(Parameter::isUncertain)
        && (feedback == null || feedback.pids().isEmpty());
  }

  /** {@return the damping that the five matrices leave out, if there is any} */
  public Optional<ModalDamping> modalDamping() {
    return Optional.ofNullable(modalDamping);
  }

  /** {@return whether it is complex and its negative frequencies count, with gains of their own} */
  public boolean hasNegativeFrequencies() {
    return !oneSided && isComplex();
  }

  /** {@return whether a coefficient holds i} */
  public boolean isComplex() {
    return has(ComplexCoefficient::holdsImaginaryUnit);
  }

  /** {@return whether a coefficient depends on s} */
  public boolean dependsOnS() {
    return has(ComplexCoefficient::dependsOnS);
  }

  /** {@return whether all five matrices are real and free of s, so that each has a real value} */
  public boolean isRealPencil() {
    return e.isReal() && a.isReal() && b.isReal() && c.isReal() && d.isReal();
  }

  private boolean has(Predicate<ComplexCoefficient> property) {
    return !isRealPencil()
        && matrices().stream()
            .flatMap(matrix -> matrix.terms().stream())
            .anyMatch(
                term ->
                    term.coefficient() instanceof ComplexCoefficient each && property.test(each));
  }

  /** The plant and the controller, if this is their closed loop. */
  public Optional<Feedback> feedback() {
    return Optional.ofNullable(feedback);
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public AffineMatrix e() {
    return e;
  }

  public AffineMatrix a() {
    return a;
  }

  public AffineMatrix b() {
    return b;
  }

  public AffineMatrix c() {
    return c;
  }

  public AffineMatrix d() {
    return d;
  }

  /** E, A, B, C and D, in that order. */
  public List<AffineMatrix> matrices() {
    return List.of(e, a, b, c, d);
  }

  /** The sample time in seconds, absent in continuous time. */
  public OptionalDouble sampleTime() {
    return sampleTime > 0 ? OptionalDouble.of(sampleTime) : OptionalDouble.empty();
  }

  /** The number of states. */
  public int order() {
    return a.rows();
  }

  public int inputs() {
    return d.columns();
  }

  public int outputs() {
    return d.rows();
  }

  /** Whether every coefficient has a finite value at this point. */
  public boolean isDefinedAt(double[] point) {
    for (AffineMatrix matrix : matrices()) {
      for (Term term : matrix.terms()) {
        if (!Double.isFinite(term.coefficient().typicalValue(point))) {
          return false;
        }
      }
    }
    return true;
  }
}
