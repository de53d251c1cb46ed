package org.hinfmin.model.internal.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EquationTest {
  private static final double[] POINT = {0.3, 1.7};
  private static final Map<String, Value> NAMES =
      Map.of(
          "x", Scalar.parameter(0),
          "y", Scalar.parameter(1),
          "P", matrix("P", new double[][] {{1, 2}, {3, 4}}),
          "Q", matrix("Q", new double[][] {{0, 1}, {5, 0}}),
          "v", matrix("v", new double[][] {{1}, {-1}}));

  private static Value matrix(String name, double[][] rows) {
    return MatrixSum.of(
        name, DConvertMatrixStruct.convert(new DMatrixRMaj(rows), (DMatrixSparseCSC) null, 0));
  }

  private static Value evaluate(String text) {
    return Equation.evaluate(text, NAMES, new HashSet<>());
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 2*3, 7",
    "-2^2, -4",
    "2^-1, 0.5",
    "8/4/2, 1",
    "1 - 2 - 3, -4",
    "--3, 3",
    "2*-3, -6",
    "cos(pi), -1",
    "1.5D1 + .5e0, 15.5",
    "log2(8)*log10(100), 6"
  })
  void followsTheUsualPrecedence(String text, double value) {
    assertThat(Equation.constant(text)).isCloseTo(value, within(1e-14));
  }

  static Stream<String> coefficients() {
    return Stream.concat(
        MathFunction.names().stream().map(name -> name + "(x*y)"),
        Stream.of("x/y - y/x", "x^y", "(-x)^3", "2^x*y^2", "exp(-x)*sqrt(y + x^2)/(1 + x)"));
  }

  @ParameterizedTest
  @MethodSource("coefficients")
  void gradientsMatchFiniteDifferences(String text) {
    var scalar = (Scalar) evaluate(text);
    for (int k = 0; k < POINT.length; k++) {
      double[] up = POINT.clone();
      double[] down = POINT.clone();
      up[k] += 1e-6;
      down[k] -= 1e-6;
      assertThat(scalar.gradient(POINT)[k])
          .isCloseTo((scalar.value(up) - scalar.value(down)) / 2e-6, within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "P + x*(Q - P) | 2 | 0.7 1.7 3.6 2.8",
        "(P + x*Q)'/y*y | 2 | 1 4.5 2.3 4",
        "(P + x*Q)*v*v' | 2 | -1.3 1.3 0.5 -0.5",
        "v'*P*v + x | 2 | 0.3",
        "Q^2 - P + P | 2 | 5 0 0 5"
      })
  void expandsToOneTermPerMatrix(String text, int terms, String entries) {
    AffineMatrix sum = ((MatrixSum) evaluate(text)).toAffine();
    double[] found = new double[sum.rows() * sum.columns()];
    for (Term term : sum.terms()) {
      Arrays.setAll(
          found,
          i ->
              found[i]
                  + term.coefficient().value(POINT)
                      * term.matrix().get(i / sum.columns(), i % sum.columns()));
    }
    assertThat(sum.terms()).hasSize(terms);
    assertThat(found)
        .containsExactly(
            Arrays.stream(entries.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-14));
  }
}
