package org.hinfmin.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.model.Expressions.POINT;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.sparse.csc.RandomMatrices_DSCC;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RealFormTest {
  private static final double FREQUENCY = 1.3;

  static Stream<String> coefficients() {
    return Stream.of(
        "x",
        "i",
        "1 + i*x",
        "x*(y - 2i)",
        "1/(x + i)",
        "(x + i)*(y - i)",
        "exp(-x*s)",
        "(1 + i*x)*exp(-y*s)",
        "sqrt(i*s)",
        "log(i*i*y)");
  }

  /** Three states, two inputs and one output, with the coefficient in every matrix. */
  private static ParametricSystem system(String text) {
    var random = new Random(1);
    Coefficient weight = CoefficientText.parse(text, Expressions.PARAMETERS);
    return new ParametricSystem(
        Expressions.PARAMETERS,
        sum(weight, 3, 3, random),
        sum(weight, 3, 3, random),
        sum(weight, 3, 2, random),
        sum(weight, 1, 3, random),
        sum(weight, 1, 2, random));
  }

  private static AffineMatrix sum(Coefficient weight, int rows, int columns, Random random) {
    return AffineMatrix.of(
        new Term(
            Coefficient.constant(2),
            RandomMatrices_DSCC.rectangle(rows, columns, rows * columns, random)),
        new Term(weight, RandomMatrices_DSCC.rectangle(rows, columns, rows * columns, random)));
  }

  @ParameterizedTest
  @MethodSource("coefficients")
  void itHasTheSingularValuesOfBothSignsOfTheFrequency(String text) {
    ParametricSystem complex = system(text);
    ParametricSystem real = RealForm.of(complex);
    assertThat(real.isComplex()).isFalse();
    assertThat(real.isRealPencil()).isEqualTo(!complex.dependsOnS());
    double[] expected =
        DoubleStream.of(FREQUENCY, -FREQUENCY)
            .flatMap(omega -> singularValuesTwice(transfer(complex, Complex.imaginary(omega))))
            .sorted()
            .toArray();
    assertThat(singularValuesTwice(transfer(real, Complex.imaginary(FREQUENCY))).sorted().toArray())
        .containsExactly(expected, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("coefficients")
  void toComplexGivesTheTransferFunctionBack(String text) {
    ParametricSystem back = RealForm.toComplex(RealForm.of(system(text))).orElseThrow();
    for (Complex s :
        List.of(Complex.imaginary(FREQUENCY), Complex.imaginary(-FREQUENCY), new Complex(0.5, 2))) {
      assertThat(transfer(back, s).data)
          .containsExactly(transfer(system(text), s).data, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"x*y, 2", "2i*x, 2", "x + i, 3"})
  void aPartThatIsZeroGetsNoTerm(String text, int terms) {
    assertThat(RealForm.of(system(text)).a().terms()).hasSize(terms);
  }

  @Test
  void bothDirectionsKeepTheSampleTime() {
    ParametricSystem real = RealForm.of(system("i").withSampleTime(0.1));
    assertThat(real.sampleTime()).hasValue(0.1);
    assertThat(RealForm.toComplex(real).orElseThrow().sampleTime()).hasValue(0.1);
  }

  @Test
  void anOutputGivenAsCodeHasNoComplexForm() {
    Coefficient code =
        new Coefficient() {
          @Override
          public double value(double[] point) {
            return point[0];
          }

          @Override
          public double[] gradient(double[] point) {
            return new double[] {1, 0};
          }
        };
    AffineMatrix one = AffineMatrix.identity(2);
    AffineMatrix c = sum(code, 2, 2, new Random(1));
    assertThat(
            RealForm.toComplex(new ParametricSystem(Expressions.PARAMETERS, one, one, one, c, one)))
        .isEmpty();
  }

  /** H(s). EJML has no complex algebra here, so matrices are held as [Re, −Im; Im, Re]. */
  private static DMatrixRMaj transfer(ParametricSystem system, Complex s) {
    DMatrixRMaj pencil = dense(system.e(), s, s);
    CommonOps_DDRM.subtractEquals(pencil, dense(system.a(), s, Complex.ONE));
    var states = new DMatrixRMaj(2 * system.order(), 2 * system.inputs());
    assertThat(CommonOps_DDRM.solve(pencil, dense(system.b(), s, Complex.ONE), states)).isTrue();
    DMatrixRMaj h = dense(system.d(), s, Complex.ONE);
    CommonOps_DDRM.multAdd(dense(system.c(), s, Complex.ONE), states, h);
    return h;
  }

  private static DMatrixRMaj dense(AffineMatrix matrix, Complex s, Complex factor) {
    int rows = matrix.rows();
    int columns = matrix.columns();
    var sum = new DMatrixRMaj(2 * rows, 2 * columns);
    for (Term term : matrix.terms()) {
      Complex weight =
          term.coefficient() instanceof ComplexCoefficient complex
              ? complex.value(POINT, s)
              : Complex.real(term.coefficient().value(POINT));
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          Complex entry = weight.times(factor).times(term.matrix().get(i, j));
          sum.add(i, j, entry.re());
          sum.add(rows + i, columns + j, entry.re());
          sum.add(rows + i, j, entry.im());
          sum.add(i, columns + j, -entry.im());
        }
      }
    }
    return sum;
  }

  private static DoubleStream singularValuesTwice(DMatrixRMaj h) {
    return Arrays.stream(SingularOps_DDRM.singularValues(h));
  }
}
