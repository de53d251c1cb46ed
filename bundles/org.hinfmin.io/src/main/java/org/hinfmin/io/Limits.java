package org.hinfmin.io;

/** The bounds on what a data file may hold. docs/file-formats.md states them. */
public final class Limits {
  /** Ten times the order of the largest real models. Column pointers alone then take 400 MB. */
  public static final int DIMENSION = 100_000_000;

  /** Nonzero entries of a matrix. Twice as many, for a symmetric one, still fit into an array. */
  public static final int ENTRIES = 1_000_000_000;

  /** Variables, fields, cells or archive members in one file. */
  public static final int ITEMS = 100_000;

  /** Levels of structs and cells. */
  public static final int NESTING = 32;

  /** Characters in a name, with those of the structs and folders around it. */
  public static final int NAME = 1000;

  /** Characters in a text that is kept. */
  public static final int TEXT = 1_000_000;

  private Limits() {}

  /** A number of rows or columns that a file gives. */
  public static int dimension(double value) throws Damage {
    return whole(value, DIMENSION, "a number of rows or columns");
  }

  /** A number that must be whole and lie from 0 to a limit. */
  public static int whole(double value, int limit, String what) throws Damage {
    if (!(value >= 0 && value <= limit) || value != Math.rint(value)) {
      throw new Damage(what + " is not from 0 to " + limit);
    }
    return (int) value;
  }
}
