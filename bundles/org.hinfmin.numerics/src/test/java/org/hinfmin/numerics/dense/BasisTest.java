package org.hinfmin.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.numerics.dense.Accuracy.assertClose;
import static org.hinfmin.numerics.dense.Accuracy.column;
import static org.hinfmin.numerics.dense.Accuracy.rounding;

import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisTest {
  private static final double NEGLIGIBLE = 1e-13;

  @ParameterizedTest
  @EnumSource
  void extendingIsAQrFactorization(Family family) {
    for (boolean complex : List.of(false, true)) {
      ComplexMatrix vectors = family.draw(12, 33, complex);
      Basis basis = Basis.orthogonal();
      for (int j = 0; j < vectors.rows(); j++) {
        Vector coordinates = basis.extend(row(vectors, j, complex), NEGLIGIBLE);
        assertThat(coordinates.length()).isEqualTo(basis.size());
        if (basis.size() > 0) {
          assertClose(column(basis.combine(coordinates)), column(vectors.row(j)), NEGLIGIBLE);
        }
      }
      assertThat(basis.size())
          .isEqualTo(family == Family.ZERO ? 0 : family == Family.RANK_DEFICIENT ? 6 : 12);
      assertOrthonormal(basis);
    }
  }

  /** One pass of classical Gram-Schmidt would leave these far from orthogonal. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nearlyParallelVectorsBecomeOrthogonal(boolean complex) {
    ComplexMatrix noise = Family.GAUSSIAN.draw(10, 40, complex);
    ComplexMatrix vectors =
        Family.matrix(10, 40, (i, j) -> noise.get(0, j).plus(noise.get(i, j).times(1e-11)));
    Basis basis = Basis.orthogonal();
    IntStream.range(0, 10).forEach(j -> basis.extend(row(vectors, j, complex), NEGLIGIBLE));
    assertThat(basis.size()).isEqualTo(10);
    assertOrthonormal(basis);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itNeverOutgrowsItsSpace(boolean complex) {
    ComplexMatrix vectors = Family.GAUSSIAN.draw(9, 4, complex);
    Basis basis = Basis.orthogonal();
    IntStream.range(0, 9).forEach(j -> basis.extend(row(vectors, j, complex), 0));
    assertThat(basis.size()).isEqualTo(4);
    assertOrthonormal(basis);
  }

  @Test
  void orthonormalizingGivesTheLengthOutside() {
    Basis basis = firstAxis();
    double[] x = {7, 3, -4};
    assertThat(basis.coordinates(x)).containsExactly(7);
    assertThat(basis.orthonormalize(x)).isCloseTo(5, within(1e-14));
    assertThat(x).containsExactly(new double[] {0, 0.6, -0.8}, within(1e-15));
    assertThat(basis.orthonormalize(new double[] {7, 0, 0})).isZero();
    assertThat(basis.orthonormalize(new double[] {7, Double.NaN, 0})).isZero();
  }

  @Test
  void theComplementIsThePreferredVectorUnlessThatIsInside() {
    Basis basis = firstAxis();
    assertThat(basis.complement(new double[] {1, 1, 0}))
        .containsExactly(new double[] {0, 1, 0}, within(1e-15));
    basis.add(basis.complement(new double[] {1, 0, 0}));
    assertOrthonormal(basis);
  }

  private static Basis firstAxis() {
    Basis basis = Basis.nearlyOrthogonal();
    basis.add(new double[] {1, 0, 0});
    return basis;
  }

  private static Vector row(ComplexMatrix vectors, int index, boolean complex) {
    return new Vector(vectors.re[index].clone(), complex ? vectors.im[index].clone() : null);
  }

  private static void assertOrthonormal(Basis basis) {
    List<Vector> q = basis.vectors();
    ComplexMatrix gram =
        Family.matrix(q.size(), q.size(), (i, j) -> q.get(i).conjugate().dot(q.get(j)));
    assertThat(Family.shifted(gram, Complex.real(-1)).frobenius())
        .isLessThanOrEqualTo(rounding(q.size()));
  }
}
