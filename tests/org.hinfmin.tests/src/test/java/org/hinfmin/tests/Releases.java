package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What each release left in tests/released. */
final class Releases {
  static final Path FOLDER = Systems.ROOT.resolve("tests/released");

  private Releases() {}

  static List<Path> all() throws IOException {
    try (Stream<Path> entries = Files.list(FOLDER)) {
      return entries.filter(Files::isDirectory).sorted().toList();
    }
  }

  /** The files of all releases whose names end like this. */
  static List<Path> files(String ending) throws IOException {
    try (Stream<Path> entries = Files.walk(FOLDER)) {
      List<Path> files = entries.filter(file -> file.toString().endsWith(ending)).sorted().toList();
      assertThat(files).as("*" + ending + " in " + FOLDER).isNotEmpty();
      return files;
    }
  }
}
