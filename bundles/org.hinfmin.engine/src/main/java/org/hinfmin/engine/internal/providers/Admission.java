package org.hinfmin.engine.internal.providers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hinfmin.api.Option;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Provider;

/** Sorts the installed providers into those that may take part and those that are set aside. */
public final class Admission {
  private final List<String> faults = new ArrayList<>();
  private final Function<Provider, String> origins;

  /**
   * Begins without faults.
   *
   * @param origins names the class or bundle that a provider comes from
   */
  public Admission(Function<Provider, String> origins) {
    this.origins = origins;
  }

  /** A failure in a built-in provider is our defect, and is reported as such. */
  public static boolean isBuiltIn(Provider provider) {
    String name = provider.getClass().getName();
    return name.startsWith("org.hinfmin.") && name.contains(".internal.");
  }

  /** A sentence for each provider that has been set aside. */
  public List<String> faults() {
    return faults;
  }

  /** Those that describe themselves soundly. Of two with one id, a built-in one stays. */
  public <T extends Provider> List<T> admit(List<T> installed) {
    var admitted = new LinkedHashMap<String, T>();
    var plugins = new ArrayList<T>();
    for (T provider : installed) {
      if (!isBuiltIn(provider) || admitted.putIfAbsent(provider.id(), provider) != null) {
        plugins.add(provider);
      }
    }
    if (plugins.size() > 1) {
      // The order of installation must not decide which of two plug-ins keeps an id.
      plugins.sort(Comparator.comparing(origins));
    }
    for (T plugin : plugins) {
      Optional<String> objection = objection(plugin, admitted);
      if (objection.isPresent()) {
        faults.add(
            "The plug-in "
                + origins.apply(plugin)
                + " is set aside: it "
                + objection.get()
                + ". Remove it, or ask its author to mend it.");
      } else {
        admitted.put(plugin.id(), plugin);
      }
    }
    return List.copyOf(admitted.values());
  }

  private Optional<String> objection(Provider plugin, Map<String, ? extends Provider> admitted) {
    try {
      String id = plugin.id();
      if (id == null || id.isBlank() || id.equals(RunOptions.AUTO)) {
        return Optional.of("has the id '" + id + "', by which it cannot be chosen");
      }
      Provider holder = admitted.get(id);
      if (holder != null) {
        return Optional.of("repeats the id '" + id + "' of " + origins.apply(holder));
      }
      if (plugin.description() == null) {
        return Optional.of("has no description");
      }
      int unusedRank = plugin.rank();
      for (Option<?> option : plugin.options()) {
        if (!option.name().matches("[^\\s=-][^\\s=]*")
            || option.label() == null
            || option.description() == null) {
          return Optional.of(
              "declares the option '"
                  + option.name()
                  + "' without a usable name, label or description");
        }
        Object unusedDefault = option.parse(option.defaultText());
      }
      return Optional.empty();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Optional.of(PluginFault.threw(e));
    }
  }
}
