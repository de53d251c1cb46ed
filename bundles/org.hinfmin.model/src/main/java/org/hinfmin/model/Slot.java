package org.hinfmin.model;

/**
 * A key of a model file that takes an equation for one matrix, such as A or stiffness.
 *
 * @param symbol what formulas call the matrix, such as K
 */
public record Slot(String name, String symbol, Dimension rows, Dimension columns, Absence absence) {
  /** What it means that a slot is left out. */
  public enum Absence {
    /** A fault. */
    MISSING,
    /** Zero, but one slot of this sort must be given. */
    ALTERNATIVE,
    IDENTITY,
    ZERO
  }

  Slot(String name, Dimension rows, Dimension columns, Absence absence) {
    this(name, name, rows, columns, absence);
  }

  public boolean isSquare() {
    return rows == columns;
  }

  /** Written out, since the JVM takes 30 ms to link the first record's own in each run. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Slot slot
        && name.equals(slot.name)
        && symbol.equals(slot.symbol)
        && rows == slot.rows
        && columns == slot.columns
        && absence == slot.absence;
  }
}
