package org.hinfmin.examples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;

/** Finite volumes for a square aluminium plate under a chip, cooled on its face and on one edge. */
final class HeatedPlate implements Example {
  private static final double WIDTH = 0.1;
  private static final double THICKNESS = 0.002;
  private static final double CONDUCTIVITY = 200;
  private static final double HEAT_CAPACITY = 2.4e6;

  @Override
  public String name() {
    return "heat";
  }

  @Override
  public String summary() {
    return "a plate under a chip, with two film coefficients; N a square number";
  }

  @Override
  public int defaultOrder() {
    return 400;
  }

  @Override
  public List<Matrix> matrices(int order) {
    int side = (int) Math.round(Math.sqrt(order));
    if (side * side != order || side < 4) {
      int near = Math.max(side, 4);
      throw new InputException(
          "the plate is a square of at least 4 x 4 cells. Give a square --order, such as "
              + near * near
              + ".");
    }
    double pitch = WIDTH / side;
    int[] chip =
        IntStream.range(0, order)
            .filter(i -> isUnderChip(i / side, side) && isUnderChip(i % side, side))
            .toArray();
    int[] edge = IntStream.range(0, side).toArray();
    int[] all = IntStream.range(0, order).toArray();
    return List.of(
        diagonal("capacity", order, all, HEAT_CAPACITY * THICKNESS * pitch * pitch),
        new Matrix("conduction", order, order, entries -> conduction(entries, side)),
        diagonal("face", order, all, pitch * pitch),
        diagonal("edge", order, edge, THICKNESS * pitch),
        new Matrix(
            "chip",
            order,
            1,
            b -> Arrays.stream(chip).forEach(i -> b.add(i, 0, 1.0 / chip.length))));
  }

  private static boolean isUnderChip(int cell, int side) {
    return cell >= side / 4 && cell < side / 2;
  }

  private static Matrix diagonal(String name, int order, int[] cells, double value) {
    return new Matrix(
        name, order, order, entries -> Arrays.stream(cells).forEach(i -> entries.add(i, i, value)));
  }

  private static void conduction(Entries entries, int side) {
    double conductance = CONDUCTIVITY * THICKNESS;
    for (int cell = 0; cell < side * side; cell++) {
      int neighbours = 0;
      for (int other : new int[] {cell - side, cell - 1, cell + 1, cell + side}) {
        if (other >= 0
            && other < side * side
            && (other / side == cell / side || other % side == cell % side)) {
          entries.add(other, cell, -conductance);
          neighbours++;
        }
      }
      entries.add(cell, cell, neighbours * conductance);
    }
  }
}
