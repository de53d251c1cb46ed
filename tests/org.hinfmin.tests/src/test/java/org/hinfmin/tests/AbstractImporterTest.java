package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.contracts.ImporterContract;

/** The importer contract, with shorthands that read a file as the engine does. */
abstract class AbstractImporterTest extends ImporterContract {
  private final String id;

  AbstractImporterTest(String id) {
    this.id = id;
  }

  @Override
  protected Importer importer() {
    return installed(Importer.class, id);
  }

  List<Variable> inspect(byte[] bytes) throws IOException {
    return Systems.ENGINE.inspect(Files.write(folder.resolve("data"), bytes));
  }

  /** All that a file holds, as in {@code A=[[1, 2]] z=[[3]]+i[[4]]}. */
  String shown(byte[] bytes) throws IOException {
    return inspect(bytes).stream()
        .map(
            each ->
                each.name()
                    + "="
                    + (!each.parts().isEmpty()
                        ? Samples.shown(each)
                        : each.text().orElse(each.kind())))
        .collect(Collectors.joining(" "));
  }

  String shown(String text) throws IOException {
    return shown(Samples.bytes(text));
  }

  void assertSameHoweverSaved(String text) throws IOException {
    String clean = shown(text);
    for (byte[] form : Samples.savedForms(text)) {
      assertThat(shown(form)).isEqualTo(clean);
    }
  }

  void assertRefused(byte[] bytes, String words) {
    assertThatThrownBy(() -> inspect(bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(folder.resolve("data").toString(), words);
  }

  void assertRefused(String text, String words) {
    assertRefused(Samples.bytes(text), words);
  }
}
