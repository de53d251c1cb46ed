package org.hinfmin.examples;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinfmin.api.InputException;

/** Writes an example's files. None appears under its name before all are complete. */
public final class ExampleWriter {
  private static final int LARGEST_ORDER = 10_000_000;

  private ExampleWriter() {}

  /**
   * Returns the model file. Other content under the same names is kept unless it may be replaced.
   */
  public static Path write(Example example, int order, Path folder, boolean replace) {
    if (order > LARGEST_ORDER) {
      throw new InputException(
          "an example has at most " + LARGEST_ORDER + " states. Give a smaller --order.");
    }
    List<Example.Matrix> matrices = example.matrices(order);
    Path model = folder.resolve("model.hinf");
    var drafts = new LinkedHashMap<Path, Path>();
    try {
      try {
        Files.createDirectories(folder);
        for (Example.Matrix matrix : matrices) {
          writeMatrix(matrix, draft(folder.resolve(matrix.name() + ".mtx"), drafts));
        }
        try (InputStream text = ExampleWriter.class.getResourceAsStream(example.name() + ".hinf")) {
          Files.copy(Objects.requireNonNull(text), draft(model, drafts));
        }
        publish(drafts, replace);
      } finally {
        for (Path draft : drafts.values()) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "cannot write into "
              + folder
              + " ("
              + e.getMessage()
              + "). Name a folder that you may write to, with room.",
          e);
    }
    return model;
  }

  private static Path draft(Path target, Map<Path, Path> drafts) {
    Path draft =
        target.resolveSibling(
            "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    drafts.put(target, draft);
    return draft;
  }

  private static void publish(Map<Path, Path> drafts, boolean replace) throws IOException {
    for (Map.Entry<Path, Path> file : drafts.entrySet()) {
      if (!replace
          && Files.exists(file.getKey())
          && Files.mismatch(file.getKey(), file.getValue()) >= 0) {
        throw new InputException(
            file.getKey()
                + " exists and differs. Choose another folder, or add --force to replace it.");
      }
    }
    for (Map.Entry<Path, Path> file : drafts.entrySet()) {
      Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static void writeMatrix(Example.Matrix matrix, Path file) throws IOException {
    long[] count = {0};
    matrix.content().accept((row, column, value) -> count[0]++);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write(
          "%%MatrixMarket matrix coordinate real general\n"
              + matrix.rows()
              + " "
              + matrix.columns()
              + " "
              + count[0]
              + "\n");
      matrix
          .content()
          .accept(
              (row, column, value) -> {
                try {
                  // Jackson's digits are the shortest, and unlike the JDK's they are the same in
                  // every release.
                  out.write(
                      (row + 1)
                          + " "
                          + (column + 1)
                          + " "
                          + NumberOutput.toString(value, true)
                          + "\n");
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    }
  }
}
