package org.hinfmin.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.data.ZMatrix;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.engine.internal.derivatives.DifferencedCoefficient;
import org.hinfmin.model.CoefficientText;
import org.hinfmin.model.FeedbackLoop;
import org.jspecify.annotations.Nullable;

/**
 * Builds a system term by term from EJML matrices, which are copied. E is the identity and D is
 * zero unless they are given terms. Faults are reported as an {@link InputException}.
 */
public final class SystemBuilder {
  /** A matrix of the system E x' = A x + B u, y = C x + D u. */
  public enum Slot {
    /** Multiplies the derivative of the state. */
    E,
    /** The state matrix. */
    A,
    /** The input matrix. */
    B,
    /** The output matrix. */
    C,
    /** The feedthrough. */
    D
  }

  private record Summand(
      Slot slot, Function<List<Parameter>, Coefficient> coefficient, DMatrixSparseCSC matrix) {}

  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Summand> summands = new ArrayList<>();
  private final List<Function<ParametricSystem, Goal>> goals = new ArrayList<>();
  private final List<String> constraints = new ArrayList<>();
  private @Nullable String transferFunction;
  private boolean oneSided;

  /** Begins a system without parameters or terms. */
  public SystemBuilder() {}

  /** Declares the next parameter, with its range. */
  public SystemBuilder parameter(String name, double min, double max) {
    return parameter(new Parameter(name, min, max));
  }

  /** Declares the next parameter, which may have a start, a scale or a unit. */
  public SystemBuilder parameter(Parameter parameter) {
    if (parameters.stream().anyMatch(each -> each.name().equals(parameter.name()))) {
      throw new InputException(
          "the parameter '" + parameter.name() + "' is declared twice. Rename one.");
    }
    parameters.add(parameter);
    return this;
  }

  /** Adds a constant term. */
  public SystemBuilder add(Slot slot, DMatrix matrix) {
    return add(slot, Coefficient.constant(1), matrix);
  }

  /**
   * Adds a term whose coefficient is an expression in the parameters, such as {@code 2*sqrt(k)}. It
   * may hold the Laplace variable and the imaginary unit, as in {@code exp(-tau*s)} and {@code 1 +
   * 0.02*i}.
   */
  public SystemBuilder add(Slot slot, String coefficient, DMatrix matrix) {
    return term(slot, declared -> CoefficientText.parse(coefficient, declared), matrix);
  }

  /**
   * Adds a term whose coefficient is a smooth, thread-safe function of all parameters, in the order
   * of their declaration. It is differentiated numerically, without leaving their ranges.
   */
  public SystemBuilder add(Slot slot, ToDoubleFunction<double[]> coefficient, DMatrix matrix) {
    return term(slot, declared -> new DifferencedCoefficient(coefficient, declared), matrix);
  }

  /** Adds a term whose coefficient brings its own gradient. */
  public SystemBuilder add(Slot slot, Coefficient coefficient, DMatrix matrix) {
    return term(slot, declared -> coefficient, matrix);
  }

  /** Adds a constant complex term. */
  public SystemBuilder add(Slot slot, ZMatrix matrix) {
    return add(slot, "1", matrix);
  }

  /** Adds a complex matrix times an expression. */
  public SystemBuilder add(Slot slot, String coefficient, ZMatrix matrix) {
    var real = new DMatrixRMaj(matrix.getNumRows(), matrix.getNumCols());
    DMatrixRMaj imaginary = real.createLike();
    for (int i = 0; i < real.numRows; i++) {
      for (int j = 0; j < real.numCols; j++) {
        real.set(i, j, matrix.getReal(i, j));
        imaginary.set(i, j, matrix.getImag(i, j));
      }
    }
    return add(slot, coefficient, real, imaginary);
  }

  /** Adds a constant complex term by its two parts, which may be sparse. */
  public SystemBuilder add(Slot slot, DMatrix real, DMatrix imaginary) {
    return add(slot, "1", real, imaginary);
  }

  /** Adds an expression times a complex matrix, given by its two parts, which may be sparse. */
  public SystemBuilder add(Slot slot, String coefficient, DMatrix real, DMatrix imaginary) {
    if (real.getNumRows() != imaginary.getNumRows()
        || real.getNumCols() != imaginary.getNumCols()) {
      throw new InputException(
          slot + ": the real and the imaginary part differ in size. Give both the same size.");
    }
    DMatrixSparseCSC part = finiteCopy(slot, imaginary);
    add(slot, coefficient, real);
    // Unlike i, 1i is imaginary even if a parameter has that name.
    return Arrays.stream(part.nz_values, 0, part.nz_length).allMatch(value -> value == 0)
        ? this
        : add(slot, "1i*(" + coefficient + ")", part);
  }

  /**
   * Gives the system as a function of s and the parameters, such as {@code 2*exp(-s)/(5*s + 1)}, in
   * the place of terms.
   */
  public SystemBuilder transferFunction(String text) {
    transferFunction = text;
    return this;
  }

  /**
   * Adds a goal.
   *
   * @param goal with its ports, band and limit
   * @param weights functions of s: none, one for all its outputs, or one for each
   * @return this builder
   */
  public SystemBuilder goal(Goal goal, String... weights) {
    List<String> texts = List.of(weights);
    goals.add(
        system ->
            texts.isEmpty()
                ? goal
                : goal.withWeight(
                    CoefficientText.weight(
                        texts, goal.outputs(system).size(), system.parameters())));
    return this;
  }

  /** Adds an inequality in the parameters, such as {@code c1 + c2 <= 60}. */
  public SystemBuilder constraint(String inequality) {
    constraints.add(inequality);
    return this;
  }

  /**
   * The system as the plant G of the loop u = K (r − y). The loop's input is r, and its outputs are
   * those of S, then KS, then T; goals and constraints refer to it.
   *
   * @param controller as in a model file, such as {@code {pid: true}} or {@code {order: 2}}
   * @param weights on any of S, KS and T, by those names; their stack is the first goal
   * @return the closed loop
   */
  public ParametricSystem buildLoop(String controller, Map<String, String> weights) {
    var loop = new FeedbackLoop(plain());
    var filters = new LinkedHashMap<String, ParametricSystem>();
    new TreeMap<>(weights)
        .forEach(
            (signal, text) ->
                filters.put(
                    signal,
                    CoefficientText.weight(
                        List.of(text), loop.outputs(signal).size(), parameters)));
    return withGoals(
        loop.close(controller), filters.isEmpty() ? List.of() : List.of(loop.stack(filters)));
  }

  private ParametricSystem withGoals(ParametricSystem system, List<Goal> first) {
    return system
        .withGoals(
            Stream.concat(first.stream(), goals.stream().map(goal -> goal.apply(system))).toList())
        .withConstraints(
            constraints.stream()
                .flatMap(text -> CoefficientText.constraints(text, system.parameters()).stream())
                .toList());
  }

  /** Has a complex system searched at ω ≥ 0 only, as a loss factor needs. */
  public SystemBuilder positiveFrequencies() {
    oneSided = true;
    return this;
  }

  /** The continuous-time system; {@link ParametricSystem#withSampleTime} makes it discrete. */
  public ParametricSystem build() {
    return withGoals(plain(), List.of());
  }

  private ParametricSystem plain() {
    if (transferFunction != null) {
      if (!summands.isEmpty()) {
        throw new InputException(
            "a system has either terms or a transfer function. Give one of the two.");
      }
      ParametricSystem system =
          CoefficientText.transferFunction(transferFunction, List.copyOf(parameters));
      return oneSided ? system.withPositiveFrequencies() : system;
    }
    AffineMatrix a = required(Slot.A);
    AffineMatrix b = required(Slot.B);
    AffineMatrix c = required(Slot.C);
    var system =
        new ParametricSystem(
            parameters,
            sum(Slot.E).orElseGet(() -> AffineMatrix.identity(a.rows())),
            a,
            b,
            c,
            sum(Slot.D).orElseGet(() -> AffineMatrix.zero(c.rows(), b.columns())));
    return oneSided ? system.withPositiveFrequencies() : system;
  }

  private SystemBuilder term(
      Slot slot, Function<List<Parameter>, Coefficient> coefficient, DMatrix matrix) {
    summands.add(new Summand(slot, coefficient, finiteCopy(slot, matrix)));
    return this;
  }

  private static DMatrixSparseCSC finiteCopy(Slot slot, DMatrix matrix) {
    DMatrixSparseCSC copy = sparseCopy(matrix);
    if (!Arrays.stream(copy.nz_values, 0, copy.nz_length).allMatch(Double::isFinite)) {
      throw new InputException(slot + ": a matrix holds NaN or infinity. Give finite entries.");
    }
    return copy;
  }

  private AffineMatrix required(Slot slot) {
    return sum(slot)
        .orElseThrow(
            () ->
                new InputException(slot + " has no term. Add at least one to each of A, B and C."));
  }

  private Optional<AffineMatrix> sum(Slot slot) {
    List<Parameter> declared = List.copyOf(parameters);
    try {
      Term[] terms =
          summands.stream()
              .filter(each -> each.slot == slot)
              .map(each -> new Term(each.coefficient.apply(declared), each.matrix))
              .toArray(Term[]::new);
      return terms.length == 0 ? Optional.empty() : Optional.of(AffineMatrix.of(terms));
    } catch (InputException e) {
      throw e.at(slot.name());
    }
  }

  private static DMatrixSparseCSC sparseCopy(DMatrix matrix) {
    DMatrixSparseCSC copy;
    if (matrix instanceof DMatrixSparseCSC sparse) {
      copy = sparse.copy();
    } else if (matrix instanceof DMatrixSparseTriplet triplets) {
      copy = DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
    } else {
      var entries = new DMatrixSparseTriplet(matrix.getNumRows(), matrix.getNumCols(), 0);
      for (int i = 0; i < entries.numRows; i++) {
        for (int j = 0; j < entries.numCols; j++) {
          if (matrix.get(i, j) != 0) {
            entries.addItem(i, j, matrix.get(i, j));
          }
        }
      }
      return sparseCopy(entries);
    }
    // Assembly lists an entry once for each element that adds to it, and EJML keeps them apart.
    CommonOps_DSCC.duplicatesAdd(copy, null);
    copy.indicesSorted = false;
    return copy;
  }
}
