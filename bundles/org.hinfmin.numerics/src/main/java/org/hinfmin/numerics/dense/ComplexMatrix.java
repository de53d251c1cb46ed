package org.hinfmin.numerics.dense;

import org.ejml.data.DMatrixRMaj;
import org.hinfmin.api.system.Complex;

/** A small complex matrix, with an array for the real and the imaginary part of each row. */
public final class ComplexMatrix {
  public final double[][] re;
  public final double[][] im;
  private final int columns;

  public ComplexMatrix(int rows, int columns) {
    this.re = zeros(rows, columns);
    this.im = zeros(rows, columns);
    this.columns = columns;
  }

  /**
   * The JVM's own way to make both dimensions at once costs more than a small matrix's arithmetic.
   */
  public static double[][] zeros(int rows, int columns) {
    double[][] zeros = new double[rows][];
    for (int i = 0; i < rows; i++) {
      zeros[i] = new double[columns];
    }
    return zeros;
  }

  public static ComplexMatrix of(DMatrixRMaj real) {
    var matrix = new ComplexMatrix(real.numRows, real.numCols);
    for (int i = 0; i < real.numRows; i++) {
      System.arraycopy(real.data, i * real.numCols, matrix.re[i], 0, real.numCols);
    }
    return matrix;
  }

  /** A copy of real rows, of which there is at least one. */
  public static ComplexMatrix of(double[][] real) {
    var matrix = new ComplexMatrix(real.length, real[0].length);
    for (int i = 0; i < real.length; i++) {
      System.arraycopy(real[i], 0, matrix.re[i], 0, matrix.columns);
    }
    return matrix;
  }

  /** This matrix with another to its right. */
  public ComplexMatrix beside(ComplexMatrix other) {
    var both = new ComplexMatrix(rows(), columns + other.columns);
    for (int i = 0; i < rows(); i++) {
      System.arraycopy(re[i], 0, both.re[i], 0, columns);
      System.arraycopy(im[i], 0, both.im[i], 0, columns);
      System.arraycopy(other.re[i], 0, both.re[i], columns, other.columns);
      System.arraycopy(other.im[i], 0, both.im[i], columns, other.columns);
    }
    return both;
  }

  public int rows() {
    return re.length;
  }

  public int columns() {
    return columns;
  }

  public Complex get(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  public void set(int row, int column, Complex value) {
    re[row][column] = value.re();
    im[row][column] = value.im();
  }

  /** The sum of the absolute real and imaginary part: cheaper than the modulus, and as good. */
  public double size(int row, int column) {
    return Math.abs(re[row][column]) + Math.abs(im[row][column]);
  }

  /** A view of one row. */
  public Vector row(int row) {
    return new Vector(re[row], im[row]);
  }

  public void setColumn(int column, Vector values) {
    for (int i = 0; i < values.length(); i++) {
      set(i, column, values.get(i));
    }
  }

  public ComplexMatrix copy() {
    return block(0, rows(), columns);
  }

  public ComplexMatrix realPart() {
    return rows() == 0 ? copy() : of(re);
  }

  /** A copy of a range of rows, cut to their leading columns. */
  public ComplexMatrix block(int fromRow, int toRow, int width) {
    var block = new ComplexMatrix(toRow - fromRow, width);
    for (int i = fromRow; i < toRow; i++) {
      System.arraycopy(re[i], 0, block.re[i - fromRow], 0, width);
      System.arraycopy(im[i], 0, block.im[i - fromRow], 0, width);
    }
    return block;
  }

  public ComplexMatrix transpose() {
    var transpose = new ComplexMatrix(columns, rows());
    for (int i = 0; i < rows(); i++) {
      transpose.setColumn(i, row(i));
    }
    return transpose;
  }

  public ComplexMatrix minus(ComplexMatrix other) {
    ComplexMatrix difference = copy();
    for (int i = 0; i < rows(); i++) {
      difference.row(i).add(Complex.real(-1), other.row(i));
    }
    return difference;
  }

  /** Adds a multiple of another matrix in place. */
  public void add(Complex factor, ComplexMatrix other) {
    for (int i = 0; i < rows(); i++) {
      subtractRow(i, -factor.re(), -factor.im(), other, i, 0);
    }
  }

  public Vector times(Vector x) {
    double[] a = x.re();
    double[] b = x.im() == null ? new double[columns] : x.im();
    var product = new ComplexMatrix(1, rows());
    for (int i = 0; i < rows(); i++) {
      double real = 0;
      double imaginary = 0;
      for (int j = 0; j < columns; j++) {
        real += re[i][j] * a[j] - im[i][j] * b[j];
        imaginary += re[i][j] * b[j] + im[i][j] * a[j];
      }
      product.re[0][i] = real;
      product.im[0][i] = imaginary;
    }
    return product.row(0);
  }

  public ComplexMatrix times(ComplexMatrix other) {
    var product = new ComplexMatrix(rows(), other.columns);
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < columns; k++) {
        if (size(i, k) != 0) {
          product.subtractRow(i, -re[i][k], -im[i][k], other, k, 0);
        }
      }
    }
    return product;
  }

  public double frobenius() {
    double squares = 0;
    for (int i = 0; i < rows(); i++) {
      squares += Columns.dot(re[i], re[i], 0, columns) + Columns.dot(im[i], im[i], 0, columns);
    }
    if (Columns.isSafe(squares)) {
      return Math.sqrt(squares);
    }
    double norm = 0;
    for (int i = 0; i < rows(); i++) {
      norm = Math.hypot(norm, row(i).norm());
    }
    return norm;
  }

  /** From a column on, subtracts (x + iy) times a row of another matrix from a row of this one. */
  public void subtractRow(int row, double x, double y, ComplexMatrix other, int source, int from) {
    subtract(re[row], im[row], x, y, other.re[source], other.im[source], from);
  }

  static void subtract(
      double[] re, double[] im, double x, double y, double[] a, double[] b, int from) {
    for (int j = from; j < re.length; j++) {
      double p = a[j];
      double q = b[j];
      re[j] -= p * x - q * y;
      im[j] -= q * x + p * y;
    }
  }

  public void swapRows(int a, int b) {
    double[] kept = re[a];
    re[a] = re[b];
    re[b] = kept;
    kept = im[a];
    im[a] = im[b];
    im[b] = kept;
  }
}
