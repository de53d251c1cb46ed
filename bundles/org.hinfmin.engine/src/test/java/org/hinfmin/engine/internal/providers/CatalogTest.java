package org.hinfmin.engine.internal.providers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Predicate;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SparseSolver;
import org.junit.jupiter.api.Test;

class CatalogTest {
  /** It counts as built in because of its package. */
  private record BuiltIn(String id, int rank, List<Option<?>> options) implements Provider {
    BuiltIn(String id, int rank) {
      this(id, rank, List.of());
    }

    @Override
    public String description() {
      return id;
    }
  }

  private static final Catalog CATALOG =
      new Catalog(
          List.of(
              plugIn("alpha", 0),
              new BuiltIn("gamma", 0),
              new BuiltIn("last", -1),
              new BuiltIn("beta", 0),
              plugIn("ranked", 1)));

  private static Provider plugIn(String id, int rank) {
    var target = new BuiltIn(id, rank);
    return (Provider)
        Proxy.newProxyInstance(
            Provider.class.getClassLoader(),
            new Class<?>[] {Provider.class},
            (proxy, method, arguments) -> method.invoke(target, arguments));
  }

  private static String choose(String id, Predicate<Provider> suits) {
    return CATALOG
        .choose(
            Provider.class, RunOptions.SOLVER, Options.DEFAULTS.with(RunOptions.SOLVER, id), suits)
        .id();
  }

  @Test
  void providersGoByRankThenBuiltInThenName() {
    assertThat(CATALOG.all(Provider.class))
        .extracting(Provider::id)
        .containsExactly("ranked", "beta", "gamma", "alpha", "last");
  }

  @Test
  void autoTakesTheFirstThatSuitsOrElseTheFirst() {
    assertThat(choose(RunOptions.AUTO, each -> each.rank() < 1)).isEqualTo("beta");
    assertThat(choose(RunOptions.AUTO, each -> false)).isEqualTo("ranked");
  }

  @Test
  void aNamedProviderNeedNotSuit() {
    assertThat(choose("last", each -> false)).isEqualTo("last");
  }

  @Test
  void anUnknownNameGetsASuggestion() {
    assertThatThrownBy(() -> choose("gama", each -> true))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'gama'", "gamma");
  }

  @Test
  void aMissingKindAsksForABundle() {
    assertThatThrownBy(
            () ->
                CATALOG.choose(
                    SparseSolver.class, RunOptions.SOLVER, Options.DEFAULTS, each -> true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Add a bundle");
  }

  @Test
  void anOptionIsKnownWhileItsProviderIsThere() {
    Option<Integer> depth = Option.integer("depth", "Depth", "How deep to search.", 3, 1);
    var declaring = new Catalog(List.of(new BuiltIn("deep", 0, List.of(depth))));
    declaring.check(Options.DEFAULTS.with("depth", "5"));
    assertThatThrownBy(() -> declaring.check(Options.DEFAULTS.with("depth", "deep")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("depth");
    assertThatThrownBy(() -> CATALOG.check(Options.DEFAULTS.with("depth", "5")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no option 'depth'");
  }
}
