package org.hinfmin.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published data, which is not part of the project. */
final class PublicModels {
  private PublicModels() {}

  /** A file below the folder that HINFMIN_MODELS names. Without it, the test is skipped. */
  static Path require(String name) {
    String folder = System.getenv().getOrDefault("HINFMIN_MODELS", "");
    assumeTrue(!folder.isEmpty(), "HINFMIN_MODELS is not set; name a folder that holds " + name);
    // Maven runs tests in their module's folder, which is not where a relative name was typed.
    Path file = Systems.ROOT.resolve(folder).resolve(name);
    assumeTrue(Files.exists(file), "HINFMIN_MODELS is " + folder + ", which lacks " + name);
    return file;
  }
}
