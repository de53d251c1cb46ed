package org.hinfmin.numerics.small;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.sparse.Weight;

/**
 * A parametric system in the form in which it is evaluated and differentiated. A reduced one keeps
 * its dense matrices, and any other its sparse ones.
 */
public record AffineModel(List<Parameter> parameters, Sum e, Sum a, Sum b, Sum c, Sum d) {
  /** One of the five matrices. */
  public record Sum(int rows, int columns, List<ModelTerm> terms) {
    public static Sum of(AffineMatrix matrix) {
      return new Sum(
          matrix.rows(),
          matrix.columns(),
          matrix.terms().stream().<ModelTerm>map(ModelTerm.Sparse::new).toList());
    }

    DMatrixRMaj real(double[] point) {
      var sum = new DMatrixRMaj(rows, columns);
      terms.forEach(term -> term.addTo(sum, term.coefficient().value(point)));
      return sum;
    }

    DenseFunction function(double[] point, UnaryOperator<Weight> role) {
      return DenseFunction.of(
          rows, columns, terms, term -> role.apply(Weight.of(term.coefficient(), point)));
    }

    AffineMatrix toMatrix() {
      return new AffineMatrix(rows, columns, terms.stream().map(ModelTerm::toTerm).toList());
    }
  }

  public static AffineModel of(ParametricSystem system) {
    return new AffineModel(
        system.parameters(),
        Sum.of(system.e()),
        Sum.of(system.a()),
        Sum.of(system.b()),
        Sum.of(system.c()),
        Sum.of(system.d()));
  }

  public ParametricSystem toSystem() {
    return new ParametricSystem(
        parameters, e.toMatrix(), a.toMatrix(), b.toMatrix(), c.toMatrix(), d.toMatrix());
  }

  /**
   * The dense system at a point. It is a pencil, with its level sets and all its poles, if it can
   * be.
   */
  public SmallSystem at(double[] point) {
    boolean real =
        Stream.of(e, a, b, c, d)
            .flatMap(sum -> sum.terms.stream())
            .noneMatch(term -> term.coefficient() instanceof ComplexCoefficient);
    return real ? pencilAt(point) : transferAt(point);
  }

  DenseSystem pencilAt(double[] point) {
    return new DenseSystem(
        e.real(point), a.real(point), b.real(point), c.real(point), d.real(point));
  }

  public DenseTransfer transferAt(double[] point) {
    return new DenseTransfer(
        a.function(point, Weight::inA).plus(e.function(point, Weight::inE)),
        b.function(point, weight -> weight),
        c.function(point, weight -> weight),
        d.function(point, weight -> weight));
  }
}
