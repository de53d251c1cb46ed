package org.hinfmin.cli.internal;

/** The exit statuses, which scripts rely on. */
final class ExitStatus {
  static final int ANSWER = 0;
  static final int DEFECT = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED_EARLY = 3;

  private ExitStatus() {}
}
