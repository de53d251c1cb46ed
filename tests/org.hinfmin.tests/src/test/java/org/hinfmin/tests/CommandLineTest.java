package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.examples.Example;
import org.hinfmin.examples.ExampleWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line as users meet it. */
class CommandLineTest {
  private static final String SYNTHETIC =
      Systems.ROOT.resolve("examples/synthetic/model.hinf").toString();

  @TempDir Path folder;

  @Test
  void printsAShortResultAndNothingElse() throws Exception {
    Program run = Program.run(folder, "minimize", SYNTHETIC);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("H-infinity norm  2.08316149", "0.15722").hasLineCount(10);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void keepsProgressOutOfTheJson() throws Exception {
    Program run =
        Program.run(folder, "minimize", SYNTHETIC, "--json", "--progress", "--optimizer", "global");
    assertThat(run.number("norm")).isCloseTo(2.083161492, within(1e-8));
    assertThat(run.json())
        .containsKeys("frequency", "parameters", "factorizations", "seconds", "evidence")
        .containsEntry("stable", true)
        .containsEntry("status", "converged")
        .containsEntry("warnings", List.of());
    assertThat(run.err()).contains("reduced norm", "mu=0.157");
  }

  @Test
  void writesInfinityAsText() throws Exception {
    Files.writeString(
        folder.resolve("m.hinf"), "format: 1\nname: 'a \"b\"'\nsystem: {A: 0, B: 1, C: 1}");
    assertThat(Program.run(folder, "norm", "m.hinf", "--json").json())
        .containsEntry("norm", "inf")
        .containsEntry("stable", false)
        .containsEntry("model", "a \"b\"");
  }

  @Test
  void findsItsServicesInEquinox() throws Exception {
    Map<String, Object> found = Program.run(folder, "plugins", "--json").json();
    assertThat(found.get("optimizers").toString())
        .contains("bundle=org.hinfmin.optimizer.bfgs", "bundle=org.hinfmin.optimizer.global");
    assertThat(found.get("solvers").toString()).contains("bundle=org.hinfmin.solver.sparse");
    assertThat(found.get("importers").toString())
        .contains("bundle=org.hinfmin.io.matlab", "bundle=org.hinfmin.io.matrixmarket");
  }

  @Test
  void takesAServiceFromAPluginFolderAndSurvivesABrokenJar() throws Exception {
    Path home = folder.resolve("my home");
    try (Stream<Path> files = Files.walk(Program.HOME)) {
      for (Path file : files.toList()) {
        Files.copy(
            file, home.resolve(Program.HOME.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.move(
        home.resolve("bundles/org.hinfmin.optimizer.global.jar"), plugins.resolve("global.jar"));
    Files.writeString(plugins.resolve("broken.jar"), "no jar");
    ProcessBuilder builder =
        Program.builder(folder, "minimize", SYNTHETIC, "--optimizer", "global");
    builder.command().set(0, home.resolve("bin/hinfmin").toString());
    assertThat(Program.finish(builder.start()).err()).contains("there is no optimizer 'global'");

    builder.command().addAll(List.of("--global-budget", "100", "--plugins", "plugins"));
    Program run = Program.finish(builder.start());
    assertThat(run.out()).contains("2.08316149");
    assertThat(run.err()).contains("broken.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"synthetic", "heat", "chain", "shaft", "crane"})
  void theShippedExamplesAreWhatTheCommandWrites(String name) throws Exception {
    assertThat(Program.run(folder, "example", name, "new").status()).isZero();
    try (Stream<Path> files = Files.list(folder.resolve("new"))) {
      assertThat(files.toList())
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file)
                      .hasSameBinaryContentAs(
                          Systems.ROOT
                              .resolve("examples")
                              .resolve(name)
                              .resolve(file.getFileName())));
    }
    Program run = Program.run(folder, "minimize", "new/model.hinf", "--json");
    assertThat(run.json())
        .containsEntry("stable", name.equals("shaft") ? null : true)
        .containsEntry("status", "converged");
  }

  @Test
  void inspectListsAComplexMatrix() throws Exception {
    Files.writeString(folder.resolve("Z.csv"), "1+2i,0\n2,4i\n");
    assertThat(Program.run(folder, "inspect", "Z.csv").out())
        .containsPattern("2 x 2, complex +3 +5");
  }

  /** The pole 0.1 − 5i makes the peak at −5 rad/s. */
  @Test
  void aNegativeFrequencyReachesEveryOutput() throws Exception {
    Files.writeString(
        folder.resolve("model.hinf"), "format: 1\nsystem: {A: 0.1 - 5*i, B: 1, C: 1}");
    Program norm = Program.run(folder, "norm", ".", "--report", "r.html", "--band", "1:9");
    assertThat(norm.out())
        .contains(
            "10 at -5 rad/s, in the band 1:9 of either sign", "pole at 0.1 + 5i or its conjugate");
    assertThat(folder.resolve("r.html")).content().contains("-5 rad/s", "data:image/png");
    Program sigma = Program.run(folder, "sigma", ".");
    assertThat(sigma.err()).contains("at its negative");
    assertThat(sigma.out().lines().skip(1).map(line -> line.split(",", -1)))
        .allSatisfy(
            row -> {
              double frequency = Double.parseDouble(row[0]);
              assertThat(Double.parseDouble(row[1]))
                  .isCloseTo(1 / Math.hypot(0.1, frequency - 5), within(1e-8));
            });
  }

  /** A model without parameters is reduced on a path of its own. */
  @Test
  void aFixedModelWithALossFactorIsReducedForPositiveFrequencies() throws Exception {
    Program.run(folder, "example", "shaft", ".");
    Path model = folder.resolve("model.hinf");
    Files.writeString(
        model,
        Files.readString(model)
            .replace("min: 1000,", "min: 20000,")
            .replace("0.05, 0.8", "0.3, 0.3"));
    Program run = Program.run(folder, "reduce", ".", "--json");
    Program again = Program.run(folder, "norm", "reduced", "--json");
    assertThat(again.json())
        .containsEntry("complex", true)
        .containsEntry("negative_frequencies", false);
    assertThat(again.number("order")).isLessThan(run.number("order"));
    assertThat(again.number("norm") / run.number("norm")).isCloseTo(1, within(1e-6));
  }

  @Test
  void anExampleDoesNotOverwriteTheUsersModel() throws Exception {
    Path model = Files.writeString(folder.resolve("model.hinf"), "mine");
    Program run = Program.run(folder, "example", "heat", ".");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--force");
    assertThat(model).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly("model.hinf");
  }

  @Test
  void importStatesItsGuessesAndKeepsTheUsersModel() throws Exception {
    Path data = Systems.ROOT.resolve("examples/synthetic");
    Program run = Program.run(folder, "import", data.toString(), "-o", "m.hinf");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("guess: Numbered matrices are taken as terms: A = A0 + mu1*A1.");
    assertThat(Systems.ENGINE.load(folder.resolve("m.hinf")).system().order()).isEqualTo(1000);

    Files.writeString(folder.resolve("m.hinf"), "mine");
    assertThat(Program.run(folder, "import", data.toString(), "-o", "m.hinf").err())
        .contains("--force");
    assertThat(folder.resolve("m.hinf")).hasContent("mine");

    run = Program.run(folder, "import", data + "/A0.mtx", data + "/B.mtx", "--json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json().get("gaps").toString()).contains("no matrix named C");
  }

  @Test
  void reduceNeedsNoFreeParameterAndNeverReplacesItsModel() throws Exception {
    ExampleWriter.write(Example.named("heat"), 100, folder, true);
    Program run =
        Program.run(
            folder,
            "norm",
            ".",
            "--at",
            "h_face=9",
            "--at",
            "h_edge=200",
            "--mat",
            "one.mat",
            "--json");
    Program reduced = Program.run(folder, "reduce", "one.mat", "--json");
    assertThat(reduced.status()).as(reduced.err()).isZero();
    ParametricSystem written = Systems.ENGINE.load(folder.resolve("reduced")).system();
    assertThat(written.order()).isLessThan(50);
    assertThat(Systems.norm(written).norm()).isCloseTo(run.number("norm"), withinPercentage(1e-4));
    assertThat(Program.run(folder, "reduce", ".", "-o", ".", "--force").err())
        .contains("would replace a file of the model");
  }

  @Test
  void inspectListsSizes() throws Exception {
    assertThat(
            Program.run(folder, "inspect", SYNTHETIC, "--json").json().get("matrices").toString())
        .contains(
            "{name=B, rows=1000, columns=1, nonzeros=500, complex=false, frobenius=44.72135954999");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "norm MODEL | --at mu=",
        "norm MODEL --at nu=1 | Did you mean 'mu'",
        "norm MODEL --at mu=0,5 | gives no number",
        "minimize MODEL --optimizer bgfs | Did you mean 'bfgs'",
        "minimize MODEL --max-iterations 0 | whole number from 1",
        "minimize MODEL --band 5:1 | LOW:HIGH",
        "minimise MODEL | minimize",
        "minimize nowhere.hinf | nowhere.hinf does not exist",
        "minimize | MODEL",
        "example synthetic out --order 7 | even",
        "plugins --plugins nowhere | nowhere"
      })
  void badUsageExitsWithTwo(String line, String words) throws Exception {
    Program run =
        Program.run(
            folder,
            Arrays.stream(line.split(" "))
                .map(word -> word.equals("MODEL") ? SYNTHETIC : word)
                .toArray(String[]::new));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void tooLittleMemoryIsBadInputWithACure() throws Exception {
    Program.run(folder, "example", "synthetic", ".", "--order", "300000");
    ProcessBuilder builder = Program.builder(folder, "minimize", "model.hinf");
    builder.environment().put("JAVA_OPTS", "-Xmx80m");
    Program run = Program.finish(builder.start());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("out of memory", "model.hinf", "-Xmx").doesNotContain("\tat ");
  }

  @Test
  void anInterruptGivesTheBestPointSoFar() throws Exception {
    Program.run(folder, "example", "chain", ".");
    Process process =
        Program.builder(
                folder,
                "minimize",
                "model.hinf",
                "--algorithm",
                "direct",
                "--json",
                "--progress",
                "--plot",
                "gain.png")
            .start();
    assertThat(process.getErrorStream().read()).as("the first line of progress").isPositive();
    process.toHandle().destroy();
    Program run = Program.finish(process);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json()).containsEntry("status", "cancelled");
    assertThat(run.number("norm")).isGreaterThan(0.657);
    assertThat(folder.resolve("gain.png")).isNotEmptyFile();
  }

  @Test
  void neitherTheLocaleNorAccentsInPathsMatter() throws Exception {
    ProcessBuilder builder = Program.builder(folder);
    String script =
        "d=$(printf 'mod\\303\\250le 1'); \"$0\" example heat \"$d\" && \"$0\" minimize"
            + " \"$d/model.hinf\"; s=$?; rm -r \"$d\"; exit $s";
    builder.command().addAll(0, List.of("sh", "-c", script));
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");
    assertThat(Program.finish(builder.start()).out()).contains("modèle 1", "1.20043445");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimize",
        "norm",
        "sigma",
        "sweep",
        "reduce",
        "import",
        "inspect",
        "example",
        "plugins"
      })
  void everyOptionInTheHelpIsInTheManual(String command) throws Exception {
    String manual = Files.readString(Systems.ROOT.resolve("docs/command-line.md"));
    List<String> flags =
        Pattern.compile("--[a-z-]+")
            .matcher(Program.run(folder, command, "--help").out())
            .results()
            .map(match -> match.group())
            .toList();
    assertThat(flags)
        .contains("--json", "--plugins")
        .allSatisfy(flag -> assertThat(manual).contains(flag));
  }

  @Test
  void modesAreListedInTheModelsUnit() throws Exception {
    Files.writeString(
        folder.resolve("model.hinf"),
        "format: 1\n"
            + "structure: {mass: 1, damping: pi, stiffness: (10*pi)^2, input: 1, position-output:"
            + " 1}\n"
            + "frequency-unit: Hz");
    assertThat(Program.run(folder, "modes", "model.hinf").out())
        .contains("frequency (Hz)")
        .containsPattern("\n1 +5 +0.05 +100.0%");
  }

  @Test
  void anUndampedModeShowsNoDampingFromRounding() throws Exception {
    Files.writeString(
        folder.resolve("model.hinf"),
        "format: 1\nstructure: {mass: [3 0; 0 7], stiffness: [2e5 -1e5; -1e5 1e5], input: [0; 1],"
            + " position-output: [0 1]}");
    assertThat(Program.run(folder, "modes", "model.hinf").out())
        .containsPattern("\n1 +[0-9.]+ +0 +-\\R2 +[0-9.]+ +0 +-");
  }
}
