package org.hinfmin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A controller as ratios of polynomials, by the recurrence of Faddeev and LeVerrier. That cancels
 * heavily, so it runs with many more digits than a double has.
 */
final class ControllerTransfer {
  /** Enough for poles that lie ten decades apart in the largest controller. */
  private static final MathContext DIGITS = new MathContext(400);

  private ControllerTransfer() {}

  /**
   * The common denominator, and a numerator for each control and measurement, with the highest
   * power first.
   */
  static Optional<Json> of(Map<String, DMatrixRMaj> controller) {
    if (!controller.values().stream()
        .allMatch(matrix -> Arrays.stream(matrix.data).allMatch(Double::isFinite))) {
      return Optional.empty();
    }
    List<BigDecimal[][]> parts =
        controller.values().stream().map(ControllerTransfer::exact).toList();
    BigDecimal[][] a = parts.get(0);
    BigDecimal[][] d = parts.get(3);
    int order = a.length;
    var denominator = new ArrayList<>(List.of(BigDecimal.ONE));
    var numerators = new ArrayList<>(List.<BigDecimal[][]>of(d));
    BigDecimal[][] identity = exact(CommonOps_DDRM.identity(order));
    BigDecimal[][] adjugate = identity;
    for (int k = 1; k <= order; k++) {
      BigDecimal[][] next = product(a, adjugate);
      BigDecimal coefficient =
          IntStream.range(0, order)
              .mapToObj(i -> next[i][i])
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .divide(BigDecimal.valueOf(-k), DIGITS);
      denominator.add(coefficient);
      numerators.add(plus(product(parts.get(2), product(adjugate, parts.get(1))), coefficient, d));
      adjugate = plus(next, coefficient, identity);
    }
    return Optional.of(
        Json.of(
            "numerators",
            IntStream.range(0, d.length)
                .mapToObj(
                    i ->
                        IntStream.range(0, d[i].length)
                            .mapToObj(
                                j ->
                                    numerators.stream()
                                        .map(each -> each[i][j].doubleValue())
                                        .toList())
                            .toList())
                .toList(),
            "denominator",
            denominator.stream().map(BigDecimal::doubleValue).toList()));
  }

  private static BigDecimal[][] exact(DMatrixRMaj matrix) {
    return table(matrix.numRows, matrix.numCols, (i, j) -> new BigDecimal(matrix.get(i, j)));
  }

  private static BigDecimal[][] product(BigDecimal[][] left, BigDecimal[][] right) {
    return table(
        left.length,
        right[0].length,
        (i, j) ->
            IntStream.range(0, right.length)
                .mapToObj(k -> left[i][k].multiply(right[k][j], DIGITS))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  private static BigDecimal[][] plus(
      BigDecimal[][] first, BigDecimal factor, BigDecimal[][] second) {
    return table(
        first.length,
        first[0].length,
        (i, j) -> first[i][j].add(factor.multiply(second[i][j], DIGITS)));
  }

  private static BigDecimal[][] table(
      int rows, int columns, BiFunction<Integer, Integer, BigDecimal> entry) {
    var table = new BigDecimal[rows][columns];
    IntStream.range(0, rows).forEach(i -> Arrays.setAll(table[i], j -> entry.apply(i, j)));
    return table;
  }
}
