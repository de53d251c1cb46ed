package org.hinfmin.api.system;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hinfmin.api.InputException;
import org.jspecify.annotations.Nullable;

/** The system E(μ) x' = A(μ) x + B(μ) u, y = C(μ) x + D(μ) u, with μ in a box. */
public final class ParametricSystem {
  private final List<Parameter> parameters;
  private final AffineMatrix e;
  private final AffineMatrix a;
  private final AffineMatrix b;
  private final AffineMatrix c;
  private final AffineMatrix d;
  private final double sampleTime;
  private final @Nullable Feedback feedback;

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

  private ParametricSystem(ParametricSystem other, double sampleTime, @Nullable Feedback feedback) {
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
    return new ParametricSystem(this, seconds, feedback);
  }

  /** The same system, marked as a closed loop. Minimizing one always keeps it stable. */
  public ParametricSystem withFeedback(Feedback parts) {
    return new ParametricSystem(this, sampleTime, parts);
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
      for (double weight : matrix.weights(point)) {
        if (!Double.isFinite(weight)) {
          return false;
        }
      }
    }
    return true;
  }
}
