package org.hinfmin.engine.internal.providers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.engine.internal.checkpoint.Journal;
import org.hinfmin.model.ModelLoader;
import org.hinfmin.model.OptionText;

/** The providers that are present at one moment, with their options and the run's checkpoint. */
public record Catalog(List<Provider> providers, Optional<Journal> journal) {
  /** For a run without a checkpoint. */
  public Catalog(List<Provider> providers) {
    this(providers, Optional.empty());
  }

  public <T extends Provider> List<T> all(Class<T> kind) {
    var found = new ArrayList<T>();
    for (Provider provider : providers) {
      if (kind.isInstance(provider)) {
        found.add(kind.cast(provider));
      }
    }
    found.sort(Catalog::preference);
    return List.copyOf(found);
  }

  /**
   * By rank, and among equals a built-in provider first, so that no plug-in takes over by its name.
   */
  private static int preference(Provider first, Provider second) {
    int order = Integer.compare(second.rank(), first.rank());
    if (order == 0) {
      order = Boolean.compare(Admission.isBuiltIn(second), Admission.isBuiltIn(first));
    }
    return order != 0 ? order : first.id().compareTo(second.id());
  }

  public <T extends Provider> Optional<T> find(Class<T> kind, String id) {
    return all(kind).stream().filter(provider -> provider.id().equals(id)).findFirst();
  }

  /** The provider that an option names; for {@code auto}, the preferred one that suits. */
  public <T extends Provider> T choose(
      Class<T> kind, Option<String> option, Options options, Predicate<T> suits) {
    String id = options.get(option);
    Optional<T> chosen =
        id.equals(RunOptions.AUTO)
            ? all(kind).stream().filter(suits).findFirst().or(() -> all(kind).stream().findFirst())
            : find(kind, id);
    List<String> ids =
        Stream.concat(Stream.of(RunOptions.AUTO), all(kind).stream().map(Provider::id)).toList();
    return chosen.orElseThrow(
        () ->
            new InputException(
                ids.size() == 1
                    ? "no " + option.name() + " is installed. Add a bundle that provides one."
                    : "there is no "
                        + option.name()
                        + " '"
                        + id
                        + "'. "
                        + ModelLoader.suggest(id, ids)));
  }

  public List<Option<?>> options() {
    return OptionText.settable(providers);
  }

  /** Refuses unknown options and bad values before any work is done. */
  public void check(Options given) {
    Map<String, Option<?>> declared = new LinkedHashMap<>();
    options().forEach(option -> declared.putIfAbsent(option.name(), option));
    for (String name : given.asMap().keySet()) {
      Option<?> option = declared.get(name);
      if (option == null) {
        throw new InputException(
            "there is no option '" + name + "'. " + ModelLoader.suggest(name, declared.keySet()));
      }
      Object unused = given.get(option);
    }
  }
}
