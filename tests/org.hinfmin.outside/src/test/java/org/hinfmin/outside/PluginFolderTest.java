package org.hinfmin.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plug-in, which Maven has built against the installed API, in the command line. */
class PluginFolderTest {
  @TempDir Path folder;

  @Test
  void isListedWithItsOptionsAndSolvesTheSyntheticExampleAmidFaultyPlugins() throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("my plug-ins"));
    Files.copy(Built.PLUGIN, plugins.resolve("cmaes.jar"));
    var shell = new Shell(folder);
    Shell.Output listing = shell.hinfmin(0, "plugins", "--plugins", plugins);
    assertThat(listing.out()).containsPattern("cmaes +org.example.cmaes +CMA-ES");
    assertThat(listing.err()).isEmpty();

    PluginJars.unresolvable(plugins);
    PluginJars.repeatingTheId(plugins);
    PluginJars.lackingItsClass(plugins);
    PluginJars.throwingWhenCreated(plugins);
    Files.writeString(plugins.resolve("broken.jar"), "no jar");
    Shell.Output run =
        shell.hinfmin(
            0,
            "minimize",
            Built.SYNTHETIC,
            "--json",
            "--optimizer",
            "cmaes",
            "--cmaes-restarts",
            1,
            "--plugins=" + plugins);
    assertThat(run.out()).contains("\"norm\": " + Built.SYNTHETIC_NORM, "\"optimizer\": \"cmaes\"");
    assertThat(run.err().lines())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("broken.jar"),
            line -> assertThat(line).contains("org.example.unborn", "no licence server"),
            line -> assertThat(line).contains("org.example.needy.jar", "org.example.absent"),
            line -> assertThat(line).contains("org.example.twin", "repeats the id 'cmaes'"),
            line -> assertThat(line).contains("org.example.hollow", "could not be created"));
  }

  @Test
  void aPluginThatImplementsAProviderTypeOfTheFirstApiStillResolves() throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    String imports =
        "org.hinfmin.api;version=\"[1.0,1.1)\",org.hinfmin.api.spi;version=\"[1.0,1.1)\",org.hinfmin.engine;version=\"[1.0,1.1)\"";
    PluginJars.copy(plugins, "org.example.early", "Import-Package", imports);
    Shell.Output listing = new Shell(folder).hinfmin(0, "plugins", "--plugins", plugins);
    assertThat(listing.out()).containsPattern("cmaes +org.example.early");
    assertThat(listing.err()).isEmpty();
  }

  @Test
  void isNeverTakenFromTheModelsFolderOrTheWorkingFolder() throws Exception {
    for (Path file : Built.list(Built.SYNTHETIC.getParent())) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    for (String place : List.of(".", "plugins", "dropins", "bundles")) {
      Files.copy(Built.PLUGIN, Files.createDirectories(folder.resolve(place)).resolve("cmaes.jar"));
    }
    Path none = Files.createDirectory(folder.resolve("none"));
    var shell = new Shell(folder).with("CLASSPATH", "cmaes.jar");
    assertThat(shell.hinfmin(2, "minimize", "model.hinf", "--optimizer", "cmaes").err())
        .contains("no optimizer 'cmaes'");
    assertThat(
            shell
                .hinfmin(2, "minimize", "model.hinf", "--optimizer", "cmaes", "--plugins", none)
                .err())
        .contains("no optimizer 'cmaes'");
    assertThat(shell.hinfmin(2, "plugins", "--plugins", "").err()).contains("names no folder");
  }
}
