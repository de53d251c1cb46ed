package org.hinfmin.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs as a user would, in a working folder and with a home folder of the test's own. */
final class Shell {
  private static final int PATIENCE_SECONDS = 240;

  /** What a program printed. */
  record Output(String out, String err) {}

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> prefix = new ArrayList<>();

  Shell(Path folder) {
    this.folder = folder;
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    environment.put("HINFMIN_CACHE", "");
  }

  /** Sets a variable, or with null unsets it. */
  Shell with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Makes a folder read-only for the programs that this runs, even when root runs them. */
  void protect(Path tree) throws Exception {
    run(0, "chmod", "-R", "a-w", tree);
    if (Files.isWritable(tree)) {
      prefix.addAll(List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
    }
    run(1, "touch", tree.resolve("proof"));
  }

  /** Runs a command, which must end with this status. */
  Output run(int status, Object... words) throws Exception {
    var command = new ArrayList<>(prefix);
    Arrays.stream(words).map(String::valueOf).forEach(command::add);
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    environment.forEach((name, value) -> builder.environment().compute(name, (key, old) -> value));
    Process process = builder.start();
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    int actual = process.waitFor();
    var output = new Output(Files.readString(out), Files.readString(err));
    assertThat(actual).as("%s printed %s", command, output).isEqualTo(status);
    return output;
  }

  Output hinfmin(int status, Object... arguments) throws Exception {
    return run(
        status,
        Stream.concat(Stream.of(Built.HOME.resolve("bin/hinfmin")), Stream.of(arguments))
            .toArray());
  }
}
