package org.hinfmin.solver.blas.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import org.hinfmin.solver.sparse.BlockProduct;

/**
 * Multiplies blocks with OpenBLAS, tile by tile through native buffers. A complex product is done
 * as a real one of twice the inner and outer width, which takes the same arithmetic.
 */
final class BlasProduct implements BlockProduct {
  private static final int TILE_ROWS = 384;
  private static final int TILE_INNER = 256;
  private static final int TILE_COLUMNS = 384;

  /** With fewer inner arrays than this, copying costs more than the library saves. */
  private static final int THINNEST = 12;

  /** Native memory is freed only by a collection, so all factorizations share these. */
  private static final ArrayDeque<Tile> SPARES = new ArrayDeque<>();

  private final BlockProduct inJava;

  BlasProduct(BlockProduct inJava) {
    this.inJava = inJava;
  }

  @Override
  public void subtract(double[][] arrays, int parts, Range rows, Range inner, Range columns) {
    if (inner.length() * parts < THINNEST) {
      inJava.subtract(arrays, parts, rows, inner, columns);
      return;
    }
    Tile tile = takeTile();
    for (Range outer : cut(columns, TILE_COLUMNS)) {
      for (Range pivots : cut(inner, TILE_INNER)) {
        tile.loadRight(arrays, parts, pivots, outer);
        for (Range some : cut(rows, TILE_ROWS)) {
          tile.loadLeft(arrays, parts, some, pivots);
          tile.subtractProduct(arrays, parts, some, pivots, outer);
        }
      }
    }
    synchronized (SPARES) {
      SPARES.add(tile);
    }
  }

  private static Tile takeTile() {
    synchronized (SPARES) {
      return SPARES.isEmpty() ? new Tile() : SPARES.removeLast();
    }
  }

  /** Nearly equal pieces, none longer than the limit. */
  private static Range[] cut(Range range, int longest) {
    var pieces = new Range[(range.length() + longest - 1) / longest];
    for (int i = 0; i < pieces.length; i++) {
      pieces[i] =
          new Range(
              range.from() + range.length() * i / pieces.length,
              range.from() + range.length() * (i + 1) / pieces.length);
    }
    return pieces;
  }

  private static final class Tile {
    private final DoubleBuffer left = OpenBlas.allocate(TILE_ROWS * 2 * TILE_INNER);
    private final DoubleBuffer right = OpenBlas.allocate(2 * TILE_INNER * 2 * TILE_COLUMNS);
    private final DoubleBuffer product = OpenBlas.allocate(TILE_ROWS * 2 * TILE_COLUMNS);
    private final double[] line = new double[TILE_INNER];

    /** Indexed like a column of the matrix, so that subtracting it is vectorized. */
    private double[] column = {};

    /** The real parts of all columns, and then any imaginary parts. */
    void loadLeft(double[][] arrays, int parts, Range rows, Range pivots) {
      int to = 0;
      for (int part = 0; part < parts; part++) {
        for (int k = pivots.from(); k < pivots.to(); k++, to += rows.length()) {
          left.put(to, arrays[parts * k + part], rows.from(), rows.length());
        }
      }
    }

    /** A complex column x + iy becomes the two columns (x, −y) and (y, x). */
    void loadRight(double[][] arrays, int parts, Range pivots, Range columns) {
      int count = pivots.length();
      for (int j = columns.from(), to = 0; j < columns.to(); j++, to += parts * parts * count) {
        right.put(to, arrays[parts * j], pivots.from(), count);
        if (parts == 2) {
          double[] y = arrays[2 * j + 1];
          for (int k = 0; k < count; k++) {
            line[k] = -y[pivots.from() + k];
          }
          right.put(to + count, line, 0, count);
          right.put(to + 2 * count, y, pivots.from(), count);
          right.put(to + 3 * count, arrays[2 * j], pivots.from(), count);
        }
      }
    }

    void subtractProduct(double[][] arrays, int parts, Range rows, Range pivots, Range columns) {
      int count = rows.length();
      OpenBlas.multiply(
          count, parts * pivots.length(), parts * columns.length(), left, right, product);
      if (column.length < rows.to()) {
        column = new double[2 * rows.to()];
      }
      for (int a = 0; a < parts * columns.length(); a++) {
        product.get(a * count, column, rows.from(), count);
        subtract(arrays[parts * columns.from() + a], column, rows.from(), rows.to());
      }
    }

    private static void subtract(double[] x, double[] y, int from, int to) {
      for (int i = from; i < to; i++) {
        x[i] -= y[i];
      }
    }
  }
}
