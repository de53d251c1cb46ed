package org.hinfmin.io;

import java.io.EOFException;
import java.io.IOException;
import java.util.zip.ZipException;

/** The file breaks its format or a limit. The message is a clause without the file and the cure. */
public final class Damage extends IOException {
  private static final long serialVersionUID = 1L;

  public Damage(String what) {
    super(what);
  }

  public Damage(String what, Throwable cause) {
    super(what, cause);
  }

  /** Adds a place to a fault in the data. A failure of the disk is returned as it is. */
  public static IOException in(String place, IOException fault) {
    return isInData(fault) ? new Damage(describe(fault) + ", in " + place, fault) : fault;
  }

  static boolean isInData(IOException fault) {
    return fault instanceof Damage
        || fault instanceof EOFException
        || fault instanceof ZipException;
  }

  static String describe(IOException fault) {
    if (fault instanceof EOFException) {
      return "it is cut short, or claims more than it holds";
    }
    return fault instanceof ZipException
        ? "its compressed data is damaged or cut short (" + fault.getMessage() + ")"
        : String.valueOf(fault.getMessage());
  }
}
