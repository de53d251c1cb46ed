package org.hinfmin.cli.internal;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/**
 * Where a command writes.
 *
 * @param out for results
 * @param err for progress, warnings and errors
 * @param interactive whether a person is watching {@code err}
 * @param interrupted true once Ctrl-C was pressed
 */
record Terminal(
    PrintWriter out, PrintWriter err, boolean interactive, BooleanSupplier interrupted) {
  void warn(String warning) {
    err.println("warning: " + printable(warning));
  }

  void fail(String message) {
    err.println("hinfmin: " + printable(message));
  }

  /** Names come from users' files, and must not be able to steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
