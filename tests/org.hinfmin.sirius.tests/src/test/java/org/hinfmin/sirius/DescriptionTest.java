package org.hinfmin.sirius;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTest {
  private static final Path BUNDLE =
      Path.of(System.getProperty("hinfmin.root"), "bundles", "org.hinfmin.sirius");

  private static String text() throws IOException {
    return Files.readString(BUNDLE.resolve("description/hinfmin.odesign"));
  }

  @Test
  void everythingThatItNamesExists() throws Exception {
    assertThat(new Description(text()).faults()).isEmpty();
  }

  @Test
  void everyServiceIsCalledButThatOfThePropertiesView() throws Exception {
    assertThat(new Description(text()).unusedServices()).containsExactly("assign");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          emf::MatrixSpec | emf::Matrix | no domain class emf::Matrix
          oclAsType(emf::Element) | oclAsType(emf::Node) | no domain class emf::Node
          self.matrices | self.matrixes | no feature self.matrixes
          self.slots | self.slot | no feature self.slot
          self.fault() | self.fualt() | no service self.fualt()
          self.nodeLabel() | self.heading() | no service self.heading()
          source.connect(target) | source.connect() | no service source.connect()
          WorkbenchEditServices | EditServices | no class
          aql:self.terms | feature:terms | not AQL
          name="Disconnect" | name="Cut" | nothing at
          term.svg | terms.svg | no icon
          urn:hinfmin:model:1 | urn:hinfmin:model:2 | no package
          """)
  void aWrongNameIsFound(String right, String wrong, String fault) throws Exception {
    assertThat(new Description(text().replace(right, wrong)).faults())
        .anyMatch(found -> found.startsWith(fault));
  }

  @Test
  void theClassesOfTheExtensionsExist() throws IOException {
    List<String> names =
        Pattern.compile("class=\"([\\w.]+)\"")
            .matcher(Files.readString(BUNDLE.resolve("plugin.xml")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(names)
        .isNotEmpty()
        .allMatch(name -> getClass().getResource("/" + name.replace('.', '/') + ".class") != null);
  }
}
