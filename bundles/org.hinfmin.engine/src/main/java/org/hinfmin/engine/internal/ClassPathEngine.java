package org.hinfmin.engine.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.hinfmin.api.spi.Provider;

/** The engine with the providers that {@link ServiceLoader} finds. */
public final class ClassPathEngine extends DefaultEngine {
  private final Map<Class<?>, List<?>> found = new HashMap<>();
  private final List<String> unloadable = new ArrayList<>();

  public ClassPathEngine() {
    for (Class<? extends Provider> kind : KINDS) {
      found.put(kind, loadAll(kind));
    }
  }

  private <T> List<T> loadAll(Class<T> kind) {
    var providers = new ArrayList<T>();
    Iterator<T> each = ServiceLoader.load(kind).iterator();
    while (true) {
      try {
        if (!each.hasNext()) {
          return providers;
        }
        providers.add(each.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        String fault =
            "A plug-in on the class path is set aside: "
                + e
                + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
                + ". Remove it, or add what it needs.";
        // The loader moves on after a bad provider, but not after a class path that it cannot list.
        if (e.getCause() instanceof IOException && unloadable.contains(fault)) {
          return providers;
        }
        unloadable.add(fault);
      }
    }
  }

  @Override
  List<?> installed(Class<? extends Provider> kind) {
    return found.getOrDefault(kind, List.of());
  }

  @Override
  String origin(Provider provider) {
    return provider.getClass().getName();
  }

  @Override
  List<String> installationFaults() {
    return unloadable;
  }
}
