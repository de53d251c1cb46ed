package org.hinfmin.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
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
  /** Standard output and standard error, in UTF-8. */
  static Terminal standard(BooleanSupplier interrupted) {
    return new Terminal(
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        Boolean.getBoolean("hinfmin.terminal"),
        interrupted);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        true);
  }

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
