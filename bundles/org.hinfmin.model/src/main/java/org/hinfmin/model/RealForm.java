package org.hinfmin.model;

import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.model.internal.equation.Scalar;

/**
 * A complex system H = G + iF as the real one [G, −F; F, G] of twice the size. At the frequency ω
 * that has the singular values of H at ω and at −ω, and its poles are those of H and their
 * conjugates.
 */
public final class RealForm {
  private RealForm() {}

  public static ParametricSystem of(ParametricSystem system) {
    var real =
        new ParametricSystem(
            system.parameters(),
            of(system.e()),
            of(system.a()),
            of(system.b()),
            of(system.c()),
            of(system.d()));
    ParametricSystem timed = timedLike(system, real);
    return system.feedback().map(timed::withFeedback).orElse(timed);
  }

  private static ParametricSystem timedLike(ParametricSystem source, ParametricSystem result) {
    return source.sampleTime().isPresent()
        ? result.withSampleTime(source.sampleTime().getAsDouble())
        : result;
  }

  private static AffineMatrix of(AffineMatrix matrix) {
    int rows = matrix.rows();
    int columns = matrix.columns();
    var terms = new ArrayList<Term>();
    for (Term term : matrix.terms()) {
      Optional<Scalar> expression = Scalar.behind(term.coefficient());
      if (expression.filter(whole -> whole.realPart().isZero()).isEmpty()) {
        terms.add(
            new Term(
                expression.map(whole -> whole.realPart().coefficient()).orElse(term.coefficient()),
                twice(term.matrix(), 0, 1)));
      }
      expression
          .map(Scalar::imaginaryPart)
          .filter(part -> !part.isZero())
          .ifPresent(
              part -> terms.add(new Term(part.coefficient(), twice(term.matrix(), columns, -1))));
    }
    return new AffineMatrix(2 * rows, 2 * columns, terms);
  }

  /**
   * A multiple of the block in the upper rows from this column on, and the block itself across from
   * it.
   */
  private static DMatrixSparseCSC twice(DMatrixSparseCSC block, int column, double factor) {
    AffineMatrix part = AffineMatrix.constant(block);
    return SystemText.valueOf(
        new Blocks(2 * block.numRows, 2 * block.numCols)
            .add(0, column, factor, part)
            .add(block.numRows, block.numCols - column, 1, part)
            .sum(),
        new double[0]);
  }

  /**
   * The complex system [I, iI] R [I; 0] of a system R that has the ports of a real form. There is
   * none if an output's coefficient is given as code, which cannot be multiplied by i.
   */
  public static Optional<ParametricSystem> toComplex(ParametricSystem real) {
    int count = real.parameters().size();
    boolean written =
        Stream.concat(real.c().terms().stream(), real.d().terms().stream())
            .map(Term::coefficient)
            .allMatch(each -> Scalar.behind(each).isPresent() || SystemText.isConstant(each));
    return written
        ? Optional.of(
            timedLike(
                real,
                new ParametricSystem(
                    real.parameters(),
                    real.e(),
                    real.a(),
                    firstInputs(real.b()),
                    joinedOutputs(real.c(), count),
                    joinedOutputs(firstInputs(real.d()), count))))
        : Optional.empty();
  }

  private static AffineMatrix firstInputs(AffineMatrix matrix) {
    int columns = matrix.columns() / 2;
    return new AffineMatrix(
        matrix.rows(),
        columns,
        matrix.terms().stream()
            .map(term -> new Term(term.coefficient(), block(term, 0, matrix.rows(), columns)))
            .toList());
  }

  private static Scalar expression(Coefficient coefficient, int parameters) {
    return Scalar.behind(coefficient)
        .orElseGet(() -> Scalar.constant(coefficient.value(new double[parameters])));
  }

  private static AffineMatrix joinedOutputs(AffineMatrix matrix, int parameters) {
    int rows = matrix.rows() / 2;
    var terms = new ArrayList<Term>();
    for (Term term : matrix.terms()) {
      terms.add(new Term(term.coefficient(), block(term, 0, rows, matrix.columns())));
      Coefficient turned = expression(term.coefficient(), parameters).timesI().coefficient();
      terms.add(new Term(turned, block(term, rows, rows, matrix.columns())));
    }
    return new AffineMatrix(rows, matrix.columns(), terms);
  }

  private static DMatrixSparseCSC block(Term term, int firstRow, int rows, int columns) {
    var entries = new DMatrixSparseTriplet(rows, columns, 1);
    term.matrix()
        .createCoordinateIterator()
        .forEachRemaining(
            entry -> {
              if (entry.row >= firstRow && entry.row < firstRow + rows && entry.col < columns) {
                entries.addItem(entry.row - firstRow, entry.col, entry.value);
              }
            });
    return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
  }
}
