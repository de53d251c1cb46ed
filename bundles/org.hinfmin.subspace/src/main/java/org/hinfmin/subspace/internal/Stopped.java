package org.hinfmin.subspace.internal;

import java.util.Optional;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;

/** Unwinds an optimizer when the run is cancelled or out of time. */
final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  private Stopped(Status status) {
    this.status = status;
  }

  static void check(Run run) {
    Optional<Status> reason = run.stopReason();
    if (reason.isPresent()) {
      throw new Stopped(reason.get());
    }
  }

  Status status() {
    return status;
  }

  String reason() {
    return status == Status.TIME_LIMIT ? "the time limit was reached" : "the run was cancelled";
  }
}
