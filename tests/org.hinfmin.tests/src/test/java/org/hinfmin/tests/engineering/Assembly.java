package org.hinfmin.tests.engineering;

import java.util.Map;
import java.util.TreeMap;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** A sparse matrix that is summed entry by entry. */
final class Assembly {
  interface Visitor {
    void accept(int row, int column, Quad value);
  }

  private final Map<Long, Quad> entries = new TreeMap<>();

  Assembly add(int row, int column, Quad value) {
    if (row >= 0 && column >= 0 && value.high() != 0) {
      entries.merge(((long) column << Integer.SIZE) | row, value, Quad::plus);
    }
    return this;
  }

  /** A spring, damper or resistor between two unknowns, of which one may be the ground, −1. */
  Assembly connect(int first, int second, Quad value) {
    return add(first, first, value)
        .add(second, second, value)
        .add(first, second, value.times(-1))
        .add(second, first, value.times(-1));
  }

  void forEach(Visitor visitor) {
    entries.forEach(
        (key, value) -> visitor.accept(key.intValue(), (int) (key >> Integer.SIZE), value));
  }

  /** The rounded matrix, with each unknown moved to its place and measured in its unit. */
  DMatrixSparseCSC export(int[] place, double[] unit) {
    var triplets = new DMatrixSparseTriplet(place.length, place.length, entries.size());
    forEach(
        (i, j, value) -> triplets.addItem(place[i], place[j], value.high() * (unit[i] * unit[j])));
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
    matrix.indicesSorted = false;
    return matrix;
  }
}
