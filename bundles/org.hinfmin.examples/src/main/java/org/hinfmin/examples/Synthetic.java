package org.hinfmin.examples;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;

/** The MOR Wiki's synthetic parametric model: damped rotations at 10 to 1000 rad/s. */
final class Synthetic implements Example {
  @Override
  public String name() {
    return "synthetic";
  }

  @Override
  public String summary() {
    return "oscillators with one damping parameter and a local minimum; N even";
  }

  @Override
  public int defaultOrder() {
    return 1000;
  }

  @Override
  public List<Matrix> matrices(int order) {
    if (order % 2 != 0) {
      throw new InputException(
          "the synthetic example has two states per oscillator. Give an even --order.");
    }
    int count = order / 2;
    IntToDoubleFunction frequency = k -> 10 + 990.0 * k / Math.max(1, count - 1);
    return List.of(
        new Matrix(
            "A0",
            order,
            order,
            a ->
                IntStream.range(0, order)
                    .forEach(
                        j ->
                            a.add(
                                j ^ 1, j, (j % 2 == 0 ? -1 : 1) * frequency.applyAsDouble(j / 2)))),
        new Matrix(
            "A1",
            order,
            order,
            a ->
                IntStream.range(0, order)
                    .forEach(j -> a.add(j, j, -frequency.applyAsDouble(j / 2)))),
        new Matrix("B", order, 1, b -> IntStream.range(0, count).forEach(k -> b.add(2 * k, 0, 2))),
        new Matrix("C", 1, order, c -> IntStream.range(0, count).forEach(k -> c.add(0, 2 * k, 1))));
  }
}
