package org.hinfmin.api.spi;

import org.hinfmin.api.InputException;

/**
 * A sparse solver cannot go on, as when one of its processes has died. The run then ends with its
 * best point so far, and with this message among its warnings.
 */
public final class SolverFailure extends InputException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the failure.
   *
   * @param message what has happened, and the cure
   */
  public SolverFailure(String message) {
    super(message);
  }
}
