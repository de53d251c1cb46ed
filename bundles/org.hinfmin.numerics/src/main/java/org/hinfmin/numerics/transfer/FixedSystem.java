package org.hinfmin.numerics.transfer;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.preparation.Velocities;
import org.hinfmin.numerics.sparse.FixedTerm;
import org.hinfmin.numerics.sparse.Multiplier;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.sparse.SparseProducts;
import org.hinfmin.numerics.stop.Checkpoint;
import org.jspecify.annotations.Nullable;

/** A sparse system at fixed parameters. Several threads may use it at once. */
public final class FixedSystem {
  /** With a {@link #conditioning()} below this, plain solves and products keep eight digits. */
  private static final double HARMLESS = 1e-7;

  /** A matrix on the pencil's pattern, and the terms that it is the rounded sum of. */
  record Sum(DMatrixSparseCSC value, List<FixedTerm> terms) {}

  private final Sum e;
  private final Multiplier mass;
  private final Sum a;
  private final DMatrixSparseCSC inputs;
  private final DMatrixSparseCSC outputs;
  private final DMatrixRMaj feedthrough;
  private final int[] velocities;
  private final SparseSolver.Analysis analysis;
  private final Once<Optional<Resolvent>> atOrigin = new Once<>(() -> factorAnew(Complex.ZERO));
  private final Once<Double> conditioning =
      new Once<>(() -> factor(Complex.ZERO).map(Conditioning::of).orElse(Double.POSITIVE_INFINITY));
  private @Nullable Boolean illConditioned;

  FixedSystem(
      Sum e,
      Multiplier mass,
      Sum a,
      DMatrixSparseCSC inputs,
      DMatrixSparseCSC outputs,
      DMatrixRMaj feedthrough,
      int[] velocities,
      SparseSolver.Analysis analysis) {
    this.e = e;
    this.mass = mass;
    this.a = a;
    this.inputs = inputs;
    this.outputs = outputs;
    this.feedthrough = feedthrough;
    this.velocities = velocities;
    this.analysis = analysis;
  }

  public int order() {
    return a().numRows;
  }

  /**
   * The share of the softest static stiffness that the rounding of the entries leaves in doubt. It
   * is infinite if A is singular.
   */
  public double conditioning() {
    return conditioning.get();
  }

  /** Whether solves and products need more than the working precision. */
  public boolean isIllConditioned() {
    return illConditioned != null ? illConditioned : conditioning() > HARMLESS;
  }

  /** Takes the answer from a neighbouring point, which saves a factorization at 0. */
  public FixedSystem assumingIllConditioned(boolean value) {
    illConditioned = value;
    return this;
  }

  /** As in {@link Velocities#of}. */
  public int[] velocities() {
    return velocities;
  }

  List<FixedTerm> termsOfE() {
    return e.terms();
  }

  List<FixedTerm> termsOfA() {
    return a.terms();
  }

  /** E, on the same pattern as A. */
  public DMatrixSparseCSC e() {
    return e.value();
  }

  /** E x on the input side, Eᵀx on the output side. */
  public Vector timesE(Side side, Vector x) {
    return x.map(part -> mass.times(side, part));
  }

  public DMatrixSparseCSC a() {
    return a.value();
  }

  public SparseSolver.Analysis analysis() {
    return analysis;
  }

  /** B on the input side, Cᵀ on the output side. */
  public DMatrixSparseCSC port(Side side) {
    return side == Side.INPUT ? inputs : outputs;
  }

  /** The columns of a port, as dense vectors. */
  public List<Vector> columns(Side side) {
    DMatrixSparseCSC port = port(side);
    return IntStream.range(0, port.numCols)
        .mapToObj(j -> Vector.unit(port.numCols, j).map(part -> SparseProducts.times(port, part)))
        .toList();
  }

  /** What the opposite port sees of a state of this side. */
  public Vector observe(Side side, Vector state) {
    return state.map(part -> SparseProducts.transposeTimes(port(side.opposite()), part));
  }

  /** D on the input side, Dᵀ on the output side. */
  public ComplexMatrix feedthrough(Side side) {
    ComplexMatrix matrix = ComplexMatrix.of(feedthrough);
    return side == Side.INPUT ? matrix : matrix.transpose();
  }

  /** The side with fewer columns, which needs fewer solves. */
  public Side narrowSide() {
    return inputs.numCols <= outputs.numCols ? Side.INPUT : Side.OUTPUT;
  }

  /** Roughly the memory that one factorization and this many complex vectors take. */
  public long bytesWith(int vectors) {
    return analysis.bytes() + 2L * Double.BYTES * ((long) vectors * order() + a().nz_length);
  }

  /** Factors sE − A, unless it is singular. The factors at 0, which many checks need, are kept. */
  public Optional<Resolvent> factor(Complex s) {
    return s.abs() == 0 ? atOrigin.get() : factorAnew(s);
  }

  /** The response at one frequency, unless that is a pole. */
  public Optional<Response> respond(double frequency) {
    return factor(Complex.imaginary(frequency)).map(Response::accurate);
  }

  private Optional<Resolvent> factorAnew(Complex s) {
    Checkpoint.passBeforeFactoring();
    DMatrixSparseCSC a = a();
    DMatrixSparseCSC e = e();
    double[] real = new double[a.nz_length];
    double[] imaginary = s.isReal() ? null : new double[a.nz_length];
    Columns.add(real, -1, a.nz_values);
    Columns.add(real, s.re(), e.nz_values);
    if (imaginary != null) {
      Columns.add(imaginary, s.im(), e.nz_values);
    }
    try {
      return Optional.of(new Resolvent(this, s, analysis.factor(real, imaginary)));
    } catch (SingularMatrixException singular) {
      return Optional.empty();
    }
  }
}
