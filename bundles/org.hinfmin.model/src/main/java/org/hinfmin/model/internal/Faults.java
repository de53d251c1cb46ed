package org.hinfmin.model.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.hinfmin.model.ModelFault;
import org.jspecify.annotations.Nullable;

/** Lets the reader go on after a faulty entry, so that an editor can mark the others too. */
final class Faults {
  /** Each may cost the reading of a data file, and more are mostly one slip repeated. */
  private static final int MOST = 20;

  private @Nullable ModelFault first;

  /** Takes a step of the reading. */
  void attempt(Runnable step) {
    Object unused =
        value(
            () -> {
              step.run();
              return true;
            });
  }

  /** The result of a step, unless it fails. */
  <T> Optional<T> value(Supplier<T> step) {
    if (first == null || first.all().size() < MOST) {
      try {
        return Optional.of(step.get());
      } catch (ModelFault fault) {
        if (first == null) {
          first = fault;
        } else {
          first.addSuppressed(fault);
        }
      }
    }
    return Optional.empty();
  }

  /** Throws the first fault, if there is one. It carries {@linkplain ModelFault#all() the rest}. */
  void check() {
    if (first != null) {
      throw first;
    }
  }
}
