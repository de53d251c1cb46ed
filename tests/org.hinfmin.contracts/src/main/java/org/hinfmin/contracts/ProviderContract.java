package org.hinfmin.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ServiceLoader;
import org.hinfmin.api.Option;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Provider;
import org.junit.jupiter.api.Test;

/** What every provider must do, whatever its kind. */
public abstract class ProviderContract {
  /** The provider under test. */
  protected abstract Provider provider();

  /** The provider with this id that {@link ServiceLoader} finds on the class path. */
  protected static <T extends Provider> T installed(Class<T> kind, String id) {
    for (T provider : ServiceLoader.load(kind)) {
      if (provider.id().equals(id)) {
        return provider;
      }
    }
    throw new AssertionError(
        "META-INF/services/" + kind.getName() + " lists no provider with the id " + id);
  }

  @Test
  protected void hasAnIdThatUsersCanTypeAndADescription() {
    assertThat(provider().id()).matches("[A-Za-z0-9][A-Za-z0-9._-]*").isNotEqualTo(RunOptions.AUTO);
    assertThat(provider().description()).isNotBlank().doesNotContain("\n");
  }

  @Test
  protected void namesItsOptionsAfterItselfAndAcceptsTheirDefaults() {
    assertThat(provider().options().stream().map(Option::name))
        .doesNotHaveDuplicates()
        .allSatisfy(
            name -> assertThat(name).startsWith(provider().id()).matches("[A-Za-z0-9._-]+"));
    for (Option<?> option : provider().options()) {
      assertThatCode(() -> option.parse(option.defaultText())).doesNotThrowAnyException();
    }
  }
}
