package org.hinfmin.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Holds the bundles to the directions in docs/architecture.md, and keeps the public surface small.
 */
class ArchitectureTest {
  private static final String PREFIX = "org.hinfmin.";
  private static final Path BUNDLES = Built.ROOT.resolve("bundles");
  private static final Pattern MENTION =
      Pattern.compile("\\b((?:org\\.hinfmin|org\\.eclipse)(?:\\.[a-z0-9]+)+)\\.[A-Z]");
  private static final Set<String> PUBLIC =
      Set.of(
          "org.hinfmin.api", "org.hinfmin.api.spi", "org.hinfmin.api.system", "org.hinfmin.engine");
  private static final Set<String> GRAPHICAL = Set.of("model.emf", "ui", "ui.editor", "sirius");

  private static final Map<String, List<Path>> SOURCES = new HashMap<>();
  private static final Map<String, String> OWNERS = new HashMap<>();

  /** What each bundle may use. A row may use only rows above it, so there is no cycle. */
  private static final Map<String, Set<String>> ALLOWED = new HashMap<>();

  @BeforeAll
  static void readTheSourcesAndTheTable() throws IOException {
    for (Path bundle : Built.list(BUNDLES)) {
      Path root = bundle.resolve("src/main/java");
      if (Files.isDirectory(root)) {
        String name = bundle.getFileName().toString().substring(PREFIX.length());
        try (Stream<Path> files = Files.walk(root)) {
          SOURCES.put(name, files.filter(file -> file.toString().endsWith(".java")).toList());
        }
        SOURCES
            .get(name)
            .forEach(
                file ->
                    OWNERS.put(
                        root.relativize(file.getParent())
                            .toString()
                            .replace(File.separatorChar, '.'),
                        name));
      }
    }
    String page = Files.readString(Built.ROOT.resolve("docs/architecture.md"));
    for (String row :
        page.substring(page.indexOf("| Bundle"))
            .lines()
            .takeWhile(line -> !line.isBlank())
            .skip(2)
            .toList()) {
      String[] cells = row.split("\\|", -1);
      var uses = new HashSet<String>();
      for (String used : quoted(cells[3])) {
        assertThat(ALLOWED).as("the rows above " + cells[1]).containsKey(used);
        uses.add(used);
        uses.addAll(ALLOWED.get(used));
      }
      quoted(cells[1]).forEach(bundle -> ALLOWED.put(bundle, uses));
    }
  }

  private static List<String> quoted(String cell) {
    return Pattern.compile("`(.*?)`").matcher(cell).results().map(name -> name.group(1)).toList();
  }

  @Test
  void everyBundleUsesOnlyWhatTheTableAllowsAndNothingInternal() throws IOException {
    assertThat(ALLOWED.keySet()).containsAll(SOURCES.keySet());
    var breaches = new TreeSet<String>();
    for (String bundle : SOURCES.keySet()) {
      for (Path file : SOURCES.get(bundle)) {
        MENTION
            .matcher(Files.readString(file))
            .results()
            .map(mention -> mention.group(1))
            .filter(used -> !mayUse(bundle, used))
            .forEach(used -> breaches.add(file.getFileName() + " of " + bundle + " uses " + used));
      }
    }
    assertThat(breaches).isEmpty();
  }

  private static boolean mayUse(String bundle, String used) {
    if (used.startsWith("org.eclipse.")) {
      return GRAPHICAL.contains(bundle);
    }
    // The generated EMF classes have no source folder.
    String owner =
        OWNERS.getOrDefault(used, used.startsWith(PREFIX + "model.emf") ? "model.emf" : used);
    return owner.equals(bundle)
        || (ALLOWED.get(bundle).contains(owner) && !used.contains(".internal"));
  }

  @Test
  void providersAndTheEngineMeetOnlyThroughTheApi() {
    assertThat(ALLOWED.get("api")).isEmpty();
    assertThat(ALLOWED.get("engine")).containsExactlyInAnyOrder("api", "model", "numerics");
    Predicate<String> provides =
        bundle -> bundle.matches("norm|subspace|control|(io|optimizer|solver)\\..*");
    ALLOWED.forEach(
        (bundle, uses) -> {
          if (provides.test(bundle)) {
            assertThat(uses).as(bundle).doesNotContain("model", "engine");
          } else {
            assertThat(uses).as(bundle).noneMatch(provides);
          }
        });
  }

  @Test
  void publicPackagesHaveVersionsAndOtherExportsNameTheirFriends() throws Exception {
    var open = new HashSet<String>();
    for (Path jar : Built.list(Built.HOME.resolve("bundles"))) {
      try (var file = new JarFile(jar.toFile())) {
        open.addAll(openExports(file.getManifest()));
      }
    }
    for (Path bundle : Built.list(BUNDLES)) {
      if (Files.exists(bundle.resolve(JarFile.MANIFEST_NAME))) {
        open.addAll(
            openExports(
                new Manifest(
                    new ByteArrayInputStream(
                        Files.readAllBytes(bundle.resolve(JarFile.MANIFEST_NAME))))));
      }
    }
    assertThat(open).isEqualTo(PUBLIC);
  }

  private static List<String> openExports(Manifest manifest) throws BundleException {
    ManifestElement[] exports =
        ManifestElement.parseHeader(
            Constants.EXPORT_PACKAGE,
            manifest.getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
    var open = new ArrayList<String>();
    for (ManifestElement export : exports == null ? new ManifestElement[0] : exports) {
      if (export.getValue().startsWith(PREFIX) && export.getDirective("x-friends") == null) {
        assertThat(export.getAttribute("version")).as(export.getValue()).startsWith("1.");
        open.add(export.getValue());
      }
    }
    return open;
  }

  @Test
  void everyPublicInterfaceSaysWhoImplementsIt() throws IOException {
    var unmarked = new ArrayList<String>();
    int count = 0;
    for (String bundle : List.of("api", "engine")) {
      for (Path file : SOURCES.get(bundle)) {
        Matcher declaration =
            Pattern.compile("((?:@\\w+\\s+)*)(?:public )?interface (\\w+)[^;{]*\\{")
                .matcher(Files.readString(file));
        while (!file.toString().contains("internal") && declaration.find()) {
          count++;
          if (!declaration.group(1).matches("(?s).*@(Provider|Consumer)Type.*")) {
            unmarked.add(declaration.group(2));
          }
        }
      }
    }
    assertThat(count).isGreaterThan(10);
    assertThat(unmarked).isEmpty();
  }
}
