package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the public packages to those of each release, by bnd's rules of binary compatibility. */
class ReleasedApiTest {
  static Stream<Path> jars() throws IOException {
    return Releases.all().stream()
        .flatMap(
            release ->
                Stream.of("api/org.hinfmin.api.jar", "api/org.hinfmin.engine.jar")
                    .map(release::resolve));
  }

  @ParameterizedTest
  @MethodSource("jars")
  void compiledProgramsStillLink(Path released) throws Exception {
    Tree before = api(released);
    assertThat(before.getChildren()).as("the packages of " + released).isNotEmpty();
    assertThat(breaks(api(present(released)).diff(before), ""))
        .as("changes that break programs compiled against " + released)
        .isEmpty();
  }

  /**
   * bnd gives a plug-in that uses version 1.1 the range [1.1,2), but [1.1,1.2) if it implements a
   * provider type.
   */
  @ParameterizedTest
  @MethodSource("jars")
  void builtPluginsStillResolve(Path released) throws Exception {
    for (Tree exported : api(released).getChildren()) {
      String name = exported.getName();
      boolean narrow = Stream.of(exported.getChildren()).anyMatch(ReleasedApiTest::isProviderType);
      List<Version> offered = versions(present(released), name);
      for (Version old : versions(released, name)) {
        Version limit = narrow ? old.bumpMinor() : old.bumpMajor();
        assertThat(offered)
            .withFailMessage(
                "Plug-ins import %s in [%s,%s), but it is exported as %s. Export it as %2$s too.",
                name, old, limit, offered)
            .anyMatch(version -> version.compareTo(old) >= 0 && version.compareTo(limit) < 0);
      }
    }
  }

  private static Path present(Path released) {
    return Program.HOME.resolve("bundles").resolve(released.getFileName());
  }

  private static Tree api(Path file) throws Exception {
    try (var jar = new Jar(file.toFile())) {
      return new DiffPluginImpl().tree(jar).get("<api>");
    }
  }

  private static boolean isProviderType(Tree type) {
    return type.get("org.osgi.annotation.versioning.ProviderType") != null;
  }

  private static List<Version> versions(Path file, String name) throws Exception {
    try (var jar = new Jar(file.toFile())) {
      return Domain.domain(jar.getManifest()).getExportPackage().entrySet().stream()
          .filter(export -> Processor.removeDuplicateMarker(export.getKey()).equals(name))
          .map(export -> Version.parseVersion(export.getValue().getVersion()))
          .toList();
    }
  }

  /** The innermost changes that make this one major. */
  private static List<String> breaks(Diff diff, String owner) {
    var found = new ArrayList<String>();
    for (Diff part : diff.getChildren()) {
      String name =
          owner + " " + part.getType().name().toLowerCase(Locale.ROOT) + " " + part.getName();
      if (part.getDelta() == Delta.MAJOR) {
        found.addAll(breaks(part, part.getType() == Type.PACKAGE ? "" : name));
      } else if (isBreak(part)) {
        found.add(part.getDelta() + name);
      }
    }
    return found.isEmpty() && diff.getDelta() == Delta.MAJOR ? List.of("CHANGED" + owner) : found;
  }

  private static boolean isBreak(Diff part) {
    return part.getDelta() == Delta.ADDED
        ? part.getNewer().ifAdded() == Delta.MAJOR
        : part.getDelta() == Delta.REMOVED && part.getOlder().ifRemoved() == Delta.MAJOR;
  }
}
