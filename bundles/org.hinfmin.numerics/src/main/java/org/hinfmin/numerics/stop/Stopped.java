package org.hinfmin.numerics.stop;

import org.hinfmin.api.InputException;
import org.hinfmin.api.Status;

/** Unwinds a computation when the run is cancelled or out of time. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  /** A stop that a failure has forced. */
  public Stopped(Status status, InputException cause) {
    super(cause);
    this.status = status;
  }

  Stopped(Status status) {
    this.status = status;
  }

  public Status status() {
    return status;
  }

  public String reason() {
    return switch (status) {
      case TIME_LIMIT -> "the time limit was reached";
      case SOLVER_FAILED -> "the sparse solver failed";
      default -> "the run was cancelled";
    };
  }
}
