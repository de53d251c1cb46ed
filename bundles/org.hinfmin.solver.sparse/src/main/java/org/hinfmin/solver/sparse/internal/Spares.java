package org.hinfmin.solver.sparse.internal;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Workspaces that are not in use, so that a factorization or a solve leaves little garbage. */
final class Spares<T> {
  private final ArrayDeque<T> spares = new ArrayDeque<>();

  synchronized @Nullable T take() {
    return spares.pollLast();
  }

  synchronized void give(T spare) {
    spares.addLast(spare);
  }
}
