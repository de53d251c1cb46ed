package org.hinfmin.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** One run of the built command line, in a process of its own. */
record Program(int status, String out, String err) {
  static final Path HOME = Systems.ROOT.resolve("releng/org.hinfmin.distribution/target/hinfmin");

  static ProcessBuilder builder(Path folder, String... arguments) {
    var command = new ArrayList<>(List.of(HOME.resolve("bin/hinfmin").toString()));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("HINFMIN_CACHE", HOME.resolveSibling("cache").toString());
    return builder;
  }

  static Program run(Path folder, String... arguments) throws Exception {
    return finish(builder(folder, arguments).start());
  }

  static Program finish(Process process) throws Exception {
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
    String out = text(process.getInputStream());
    return new Program(process.waitFor(), out, err.get());
  }

  private static String text(InputStream in) {
    try {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Standard output as a JSON object, which is YAML too. */
  @SuppressWarnings("unchecked")
  Map<String, Object> json() {
    return (Map<String, Object>) new Load(LoadSettings.builder().build()).loadFromString(out);
  }

  double number(String key) {
    return ((Number) json().get(key)).doubleValue();
  }
}
