package org.hinfmin.api;

import java.util.Locale;

/** Why a run ended. Later releases may add reasons, so test with {@link #isEarly()}. */
public enum Status {
  CONVERGED,
  ITERATION_LIMIT,
  TIME_LIMIT,
  CANCELLED,
  /** The method could not close the gap or finish the search within its own limits. */
  STALLED,
  /** Stability was required, and no point was found at which it could be shown. */
  NO_STABLE_POINT,
  /** No point was found that keeps all constraints and the limits of all goals. */
  INFEASIBLE,

  /** A sparse solver outside this process has died or run out of memory. */
  SOLVER_FAILED;

  /** Whether the result is only the best so far. */
  public boolean isEarly() {
    return this != CONVERGED;
  }

  /** The name in JSON output, such as {@code iteration-limit}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
