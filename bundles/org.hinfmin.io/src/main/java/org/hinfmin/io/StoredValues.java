package org.hinfmin.io;

import org.jspecify.annotations.Nullable;

/** A file's list of real or complex values, whose places in a matrix it gives separately. */
public final class StoredValues {
  private final double[] real;
  private final double @Nullable [] imaginary;

  private StoredValues(double[] real, double @Nullable [] imaginary) {
    this.real = real;
    this.imaginary = imaginary;
  }

  public static StoredValues real(double[] values) {
    return new StoredValues(values, null);
  }

  public static StoredValues complex(double[] real, double[] imaginary) throws Damage {
    if (real.length != imaginary.length) {
      throw new Damage("a matrix has not as many imaginary parts as real ones");
    }
    return new StoredValues(real, imaginary);
  }

  public int count() {
    return real.length;
  }

  /** Adds the value at an index to a matrix. */
  public void addTo(Entries entries, int row, int column, int index) throws Damage {
    entries.add(row, column, real[index], imaginary == null ? 0 : imaginary[index]);
  }

  /** The matrix of which these are the {@link CompressedColumns}. All arrays are used up. */
  public Item inColumns(int height, int width, int[] starts, int[] rows) throws Damage {
    if (imaginary == null) {
      return Item.of(CompressedColumns.of(height, width, starts, rows, real));
    }
    return Item.of(
        CompressedColumns.of(height, width, starts.clone(), rows.clone(), real),
        CompressedColumns.of(height, width, starts, rows, imaginary));
  }
}
