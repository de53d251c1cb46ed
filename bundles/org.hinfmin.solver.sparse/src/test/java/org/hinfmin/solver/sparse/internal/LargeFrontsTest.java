package org.hinfmin.solver.sparse.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SparseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three-dimensional patterns, which bring in nested dissection, blocked updates and threads. */
class LargeFrontsTest {
  private static Graph graph(Specimen matrix) {
    return Graph.of(matrix.pattern(), Permutations.identity(matrix.size));
  }

  private static int[] ones(Graph graph) {
    return IntStream.generate(() -> 1).limit(graph.size()).toArray();
  }

  @Test
  void dissectionIsChosenWhereItSavesWorkAndIgnoresTheThreads() {
    Graph cube = graph(Specimen.grid(30, 30, 30, 0, 0, 0));
    boolean[] none = new boolean[cube.size()];
    Elimination chosen = Ordering.of(cube, none, 1);
    assertThat(chosen.work())
        .isLessThan(MinimumFill.eliminate(cube, ones(cube), new int[cube.size()]).work());
    assertThat(Ordering.of(cube, none, 3).stepOf()).isEqualTo(chosen.stepOf());
  }

  @Test
  void separatorsSeparateAnyGraph() {
    var random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      var matrix = new Specimen(1 + random.nextInt(900));
      for (int edge = random.nextInt(3 * matrix.size); edge > 0; edge--) {
        matrix.set(
            random.nextInt(matrix.size), random.nextInt(trial % 4 == 0 ? 1 : matrix.size), 1, 0);
      }
      Graph graph = graph(matrix);
      byte[] side = Bisection.of(graph, ones(graph), graph.size());
      for (int node = 0; node < side.length; node++) {
        for (int p = graph.start()[node]; p < graph.start()[node + 1]; p++) {
          assertThat(side[node] + side[graph.neighbours()[p]]).isNotEqualTo(1);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, -1", "0, -1.5", "-3.1, -1"})
  void solutionsAreAccurateAndTheSameForAnyNumberOfThreads(double shift, double entry)
      throws Exception {
    Specimen cube = Specimen.grid(18, 18, 18, shift, 0.01, 0).set(5, 6, entry, 0);
    assertThat(cube.worstError()).isLessThan(1e-11);
    SparseSolver.Analysis analysis = cube.analysis();
    for (double[] im : new double[][] {null, cube.part(1)}) {
      double[] alone = solution(analysis.factor(cube.part(0), im, 1), cube.size, im != null);
      for (int threads : new int[] {2, 5}) {
        assertThat(solution(analysis.factor(cube.part(0), im, threads), cube.size, im != null))
            .isEqualTo(alone);
      }
    }
  }

  @Test
  void severalVectorsAtOnceGiveWhatEachGivesAlone() throws Exception {
    SparseSolver.Factorization factors = Specimen.grid(20, 20, 1, -3, 0.01, 0).factor(true);
    var random = new Random(3);
    double[][] re = new double[6][];
    double[][] im = new double[6][];
    Arrays.setAll(re, j -> random.doubles(400).toArray());
    Arrays.setAll(im, j -> random.doubles(400).toArray());
    double[][] x = Arrays.stream(re).map(double[]::clone).toArray(double[][]::new);
    double[][] y = Arrays.stream(im).map(double[]::clone).toArray(double[][]::new);
    factors.solveAll(re, im, true);
    for (int j = 0; j < 6; j++) {
      factors.solveTransposed(x[j], y[j]);
    }
    assertThat(re).isDeepEqualTo(x);
    assertThat(im).isDeepEqualTo(y);
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    Specimen cube = Specimen.grid(18, 18, 18, 0, 1, 0);
    DMatrixSparseCSC pattern = cube.pattern();
    SparseSolver.Analysis analysis =
        SparseLu.analyze(
            pattern,
            1,
            (work, inJava) ->
                (arrays, parts, rows, inner, columns) -> {
                  throw new OutOfMemoryError("planted");
                });
    assertThatThrownBy(() -> analysis.factor(cube.part(0), cube.part(1), 3)).hasMessage("planted");
  }

  private static double[] solution(SparseSolver.Factorization factors, int size, boolean complex) {
    double[] x = new Random(1).doubles(size).toArray();
    factors.solve(x, complex ? x.clone() : null);
    return x;
  }
}
