package org.hinfmin.ui.shared;

import java.util.BitSet;
import org.eclipse.swt.graphics.GC;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.model.Shape;

/**
 * What is shown of a matrix, so that the matrix itself need not be kept.
 *
 * @param occupied which cells of a coarse grid over it hold a nonzero, row by row
 */
public record MatrixFacts(int rows, int columns, int nonzeros, BitSet occupied) {
  private static final int GRID = 48;

  /** However thin a matrix is, its picture keeps this share of the square. */
  private static final double THINNEST = 0.2;

  public static MatrixFacts of(DMatrixSparseCSC matrix) {
    var occupied = new BitSet();
    int down = Math.min(GRID, matrix.numRows);
    int across = Math.min(GRID, matrix.numCols);
    for (int j = 0; j < matrix.numCols; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        occupied.set(
            (int)
                ((long) matrix.nz_rows[p] * down / matrix.numRows * GRID
                    + (long) j * across / matrix.numCols));
      }
    }
    return new MatrixFacts(matrix.numRows, matrix.numCols, matrix.nz_length, occupied);
  }

  public Shape shape() {
    return new Shape(rows, columns);
  }

  /** Draws the pattern in the graphics' foreground colour, centred in a square. */
  public void draw(GC graphics, int x, int y, int side) {
    double longer = Math.max(1, Math.max(rows, columns));
    int width = (int) (side * Math.max(THINNEST, columns / longer));
    int height = (int) (side * Math.max(THINNEST, rows / longer));
    int left = x + (side - width) / 2;
    int top = y + (side - height) / 2;
    int down = Math.min(GRID, rows);
    int across = Math.min(GRID, columns);
    graphics.setBackground(graphics.getForeground());
    occupied.stream()
        .forEach(
            cell ->
                graphics.fillRectangle(
                    left + cell % GRID * width / across,
                    top + cell / GRID * height / down,
                    (width + across - 1) / across,
                    (height + down - 1) / down));
    graphics.setAlpha(110);
    graphics.drawRectangle(left - 1, top - 1, width + 1, height + 1);
    graphics.setAlpha(255);
  }
}
