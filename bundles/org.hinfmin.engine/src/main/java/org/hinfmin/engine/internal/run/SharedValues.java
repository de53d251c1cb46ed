package org.hinfmin.engine.internal.run;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hinfmin.api.system.ParametricSystem;

/**
 * What providers have computed of a run's system. Systems that they derive from it come and go, and
 * keep nothing.
 */
public final class SharedValues {
  private final ParametricSystem system;
  private final Map<Class<?>, Object> values = new HashMap<>();

  public SharedValues(ParametricSystem system) {
    this.system = system;
  }

  <T> T get(ParametricSystem key, Class<T> kind, Supplier<T> computation) {
    return key.equals(system) ? get(kind, computation) : computation.get();
  }

  private synchronized <T> T get(Class<T> kind, Supplier<T> computation) {
    if (!values.containsKey(kind)) {
      values.put(kind, computation.get());
    }
    return kind.cast(values.get(kind));
  }
}
