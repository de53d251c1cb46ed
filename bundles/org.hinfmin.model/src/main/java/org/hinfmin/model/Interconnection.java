package org.hinfmin.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.model.internal.equation.Scalar;

/** Makes systems from others: by choosing ports, in series, and side by side. */
public final class Interconnection {
  private Interconnection() {}

  /** The plain system whose gain is the goal's. */
  public static ParametricSystem weighted(ParametricSystem system, Goal goal) {
    ParametricSystem channel = select(system, goal.inputs(system), goal.outputs(system));
    return goal.weight().map(filter -> series(channel, filter)).orElse(channel);
  }

  /** Some inputs and outputs, counted from 0, of which any may be repeated. */
  public static ParametricSystem select(
      ParametricSystem system, List<Integer> inputs, List<Integer> outputs) {
    AffineMatrix right = picker(inputs, system.inputs(), false);
    AffineMatrix left = picker(outputs, system.outputs(), true);
    return like(
        system,
        system.e(),
        system.a(),
        product(system.b(), right),
        product(left, system.c()),
        product(left, product(system.d(), right)));
  }

  private static AffineMatrix picker(List<Integer> ports, int count, boolean rows) {
    var columns = new DMatrixSparseCSC(count, ports.size(), ports.size());
    IntStream.range(0, ports.size()).forEach(k -> columns.set(ports.get(k), k, 1));
    return AffineMatrix.constant(rows ? CommonOps_DSCC.transpose(columns, null, null) : columns);
  }

  /** The filter's states come last, and without any the pencil stays the very same. */
  public static ParametricSystem series(ParametricSystem first, ParametricSystem filter) {
    int n = first.order();
    int size = n + filter.order();
    return like(
        first,
        size == n
            ? first.e()
            : new Blocks(size, size).add(0, 0, 1, first.e()).add(n, n, 1, filter.e()).sum(),
        size == n
            ? first.a()
            : new Blocks(size, size)
                .add(0, 0, 1, first.a())
                .add(n, 0, 1, product(filter.b(), first.c()))
                .add(n, n, 1, filter.a())
                .sum(),
        new Blocks(size, first.inputs())
            .add(0, 0, 1, first.b())
            .add(n, 0, 1, product(filter.b(), first.d()))
            .sum(),
        new Blocks(filter.outputs(), size)
            .add(0, 0, 1, product(filter.d(), first.c()))
            .add(0, n, 1, filter.c())
            .sum(),
        product(filter.d(), first.d()));
  }

  /** Each system keeps its own ports. */
  public static ParametricSystem sideBySide(List<ParametricSystem> systems) {
    return like(
        systems.get(0),
        diagonal(systems, ParametricSystem::e),
        diagonal(systems, ParametricSystem::a),
        diagonal(systems, ParametricSystem::b),
        diagonal(systems, ParametricSystem::c),
        diagonal(systems, ParametricSystem::d));
  }

  /** The system without states that multiplies each of so many signals by a number. */
  public static ParametricSystem gain(int signals, double factor) {
    return new ParametricSystem(
        List.of(),
        AffineMatrix.zero(0, 0),
        AffineMatrix.zero(0, 0),
        AffineMatrix.zero(0, signals),
        AffineMatrix.zero(signals, 0),
        new Blocks(signals, signals).add(0, 0, factor, AffineMatrix.identity(signals)).sum());
  }

  /** The matrices of these parts, one after the other along the diagonal. */
  public static <T> AffineMatrix diagonal(List<T> parts, Function<T, AffineMatrix> matrix) {
    List<AffineMatrix> blocks = parts.stream().map(matrix).toList();
    var sum =
        new Blocks(
            blocks.stream().mapToInt(AffineMatrix::rows).sum(),
            blocks.stream().mapToInt(AffineMatrix::columns).sum());
    int row = 0;
    int column = 0;
    for (AffineMatrix block : blocks) {
      sum.add(row, column, 1, block);
      row += block.rows();
      column += block.columns();
    }
    return sum.sum();
  }

  /** Other matrices, with a system's parameters, time domain and frequencies. */
  public static ParametricSystem like(
      ParametricSystem system,
      AffineMatrix e,
      AffineMatrix a,
      AffineMatrix b,
      AffineMatrix c,
      AffineMatrix d) {
    return inDomainOf(system, new ParametricSystem(system.parameters(), e, a, b, c, d));
  }

  /** The same matrices and frequencies over other parameters, without a loop or goals. */
  public static ParametricSystem withParameters(
      ParametricSystem system, List<Parameter> parameters) {
    ParametricSystem plain =
        inDomainOf(
            system,
            new ParametricSystem(
                parameters, system.e(), system.a(), system.b(), system.c(), system.d()));
    return system.modalDamping().map(plain::withModalDamping).orElse(plain);
  }

  private static ParametricSystem inDomainOf(ParametricSystem system, ParametricSystem made) {
    ParametricSystem sided =
        system.hasNegativeFrequencies() ? made : made.withPositiveFrequencies();
    return system.sampleTime().isPresent()
        ? sided.withSampleTime(system.sampleTime().getAsDouble())
        : sided;
  }

  private static AffineMatrix product(AffineMatrix left, AffineMatrix right) {
    var terms = new ArrayList<Term>();
    for (Term first : left.terms()) {
      for (Term second : right.terms()) {
        DMatrixSparseCSC matrix = CommonOps_DSCC.mult(first.matrix(), second.matrix(), null);
        matrix.indicesSorted = false;
        if (matrix.nz_length > 0) {
          terms.add(product(first.coefficient(), second.coefficient(), matrix));
        }
      }
    }
    return new AffineMatrix(left.rows(), right.columns(), terms);
  }

  private static Term product(Coefficient first, Coefficient second, DMatrixSparseCSC matrix) {
    if (SystemText.isConstant(first) || SystemText.isConstant(second)) {
      boolean inOrder = SystemText.isConstant(first);
      CommonOps_DSCC.scale((inOrder ? first : second).value(new double[0]), matrix, matrix);
      return new Term(inOrder ? second : first, matrix);
    }
    return new Term(
        Scalar.behind(first)
            .flatMap(one -> Scalar.behind(second).map(one::times))
            .orElseThrow(
                () ->
                    new InputException(
                        "a weight with parameters or delays cannot multiply an output whose"
                            + " coefficient is code. Give that coefficient as text."))
            .coefficient(),
        matrix);
  }
}
