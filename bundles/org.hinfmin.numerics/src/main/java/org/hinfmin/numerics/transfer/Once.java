package org.hinfmin.numerics.transfer;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly value that is computed when it is first asked for, by one thread. */
public final class Once<T> {
  private final Supplier<T> computation;
  private @Nullable T value;

  public Once(Supplier<T> computation) {
    this.computation = computation;
  }

  public synchronized T get() {
    if (value == null) {
      value = computation.get();
    }
    return value;
  }
}
