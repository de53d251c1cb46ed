package org.hinfmin.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build leaves what these tests try. */
final class Built {
  static final Path ROOT = Path.of(System.getProperty("hinfmin.root", ".")).toAbsolutePath();
  static final Path DISTRIBUTION = ROOT.resolve("releng/org.hinfmin.distribution/target");
  static final Path HOME = DISTRIBUTION.resolve("hinfmin");
  static final Path EXAMPLES = ROOT.resolve("tests/org.hinfmin.outside/target/examples");
  static final Path PLUGIN = EXAMPLES.resolve("optimizer-plugin/target/cmaes-optimizer.jar");
  static final Path SYNTHETIC = ROOT.resolve("examples/synthetic/model.hinf");

  /** The first digits of the synthetic example's lowest norm. */
  static final String SYNTHETIC_NORM = "2.0831614";

  private Built() {}

  /** The only entry of a folder whose name matches. */
  static Path only(Path folder, String regex) throws IOException {
    List<Path> found =
        list(folder).stream().filter(each -> each.getFileName().toString().matches(regex)).toList();
    assertThat(found).as(regex + " in " + folder).hasSize(1);
    return found.get(0);
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
