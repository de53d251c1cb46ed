package org.hinfmin.report;

import java.io.IOException;
import org.ejml.data.DMatrixSparseCSC;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;

/** A complex sparse matrix in a MAT file. The MAT File Library writes only real ones from EJML. */
final class ComplexSparseArray extends AbstractArray
    implements Mat5Serializable, Mat5Serializable.Mat5Attributes {
  private final int[] starts;
  private final int[] rows;
  private final double[] real;
  private final double[] imaginary;
  private final int count;

  /** Merges two parts with sorted indices into the one pattern that the format has for both. */
  ComplexSparseArray(DMatrixSparseCSC realPart, DMatrixSparseCSC imaginaryPart) {
    super(Mat5.dims(realPart.numRows, realPart.numCols));
    starts = new int[realPart.numCols + 1];
    rows = new int[realPart.nz_length + imaginaryPart.nz_length];
    real = new double[rows.length];
    imaginary = new double[rows.length];
    int merged = 0;
    int p = 0;
    int q = 0;
    for (int j = 1; j < starts.length; j++) {
      for (; p < realPart.col_idx[j] || q < imaginaryPart.col_idx[j]; merged++) {
        int realRow = p < realPart.col_idx[j] ? realPart.nz_rows[p] : Integer.MAX_VALUE;
        int imaginaryRow =
            q < imaginaryPart.col_idx[j] ? imaginaryPart.nz_rows[q] : Integer.MAX_VALUE;
        rows[merged] = Math.min(realRow, imaginaryRow);
        real[merged] = realRow == rows[merged] ? realPart.nz_values[p++] : 0;
        imaginary[merged] = imaginaryRow == rows[merged] ? imaginaryPart.nz_values[q++] : 0;
      }
      starts[j] = merged;
    }
    count = merged;
  }

  @Override
  public int getMat5Size(String name) {
    return Mat5.MATRIX_TAG_SIZE
        + Mat5WriteUtil.computeArrayHeaderSize(name, this)
        + Mat5Type.Int32.computeSerializedSize(count)
        + Mat5Type.Int32.computeSerializedSize(starts.length)
        + 2 * Mat5Type.Double.computeSerializedSize(count);
  }

  @Override
  public void writeMat5(String name, boolean global, Sink sink) throws IOException {
    Mat5WriteUtil.writeMatrixTag(name, this, sink);
    Mat5WriteUtil.writeArrayHeader(name, global, this, sink);
    write(rows, count, sink);
    write(starts, starts.length, sink);
    write(real, sink);
    write(imaginary, sink);
  }

  private static void write(int[] indices, int length, Sink sink) throws IOException {
    Mat5Type.Int32.writeTag(length, sink);
    sink.writeInts(indices, 0, length);
    Mat5Type.Int32.writePadding(length, sink);
  }

  private void write(double[] values, Sink sink) throws IOException {
    Mat5Type.Double.writeTag(count, sink);
    sink.writeDoubles(values, 0, count);
    Mat5Type.Double.writePadding(count, sink);
  }

  @Override
  public MatlabType getType() {
    return MatlabType.Sparse;
  }

  @Override
  public boolean isLogical() {
    return false;
  }

  @Override
  public boolean isComplex() {
    return true;
  }

  @Override
  public int getNzMax() {
    return count;
  }

  @Override
  public void close() {}

  @Override
  protected int subHashCode() {
    return System.identityHashCode(rows);
  }

  @Override
  protected boolean subEqualsGuaranteedSameClass(Object other) {
    return other == this;
  }
}
