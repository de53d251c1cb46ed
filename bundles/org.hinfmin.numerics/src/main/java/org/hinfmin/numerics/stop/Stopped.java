package org.hinfmin.numerics.stop;

import org.hinfmin.api.Status;

/** Unwinds a computation when the run is cancelled or out of time. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  Stopped(Status status) {
    this.status = status;
  }

  public Status status() {
    return status;
  }

  public String reason() {
    return status == Status.TIME_LIMIT ? "the time limit was reached" : "the run was cancelled";
  }
}
