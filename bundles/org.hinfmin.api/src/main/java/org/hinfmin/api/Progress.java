package org.hinfmin.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Follows a run and may cancel it. Methods may be called from any thread. */
@ConsumerType
public interface Progress {
  Progress NONE = new Progress() {};

  /** The run has begun a new stage, described in a few words. */
  default void stage(String description) {}

  /** A minimization has finished a step. */
  default void iteration(Iteration iteration) {}

  /** Once this is true, the run ends soon with the best result so far. */
  default boolean isCancelled() {
    return false;
  }
}
