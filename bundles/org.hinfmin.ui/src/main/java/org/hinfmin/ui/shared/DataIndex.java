package org.hinfmin.ui.shared;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;

/** The matrices in data files, read once for each version of a file. Call it off the UI thread. */
public final class DataIndex {
  private record Entry(long modified, long length, Map<String, MatrixFacts> matrices) {}

  private static final Map<Path, Entry> ENTRIES = new ConcurrentHashMap<>();

  private DataIndex() {}

  /** A file's real matrices by name; an {@link InputException} if it cannot be read. */
  public static Map<String, MatrixFacts> of(Path file) {
    long modified = file.toFile().lastModified();
    long length = file.toFile().length();
    Entry entry = ENTRIES.get(file);
    if (entry == null || entry.modified != modified || entry.length != length) {
      var matrices = new LinkedHashMap<String, MatrixFacts>();
      for (Variable variable : Services.engine().inspect(file)) {
        variable
            .matrix()
            .ifPresent(matrix -> matrices.put(variable.name(), MatrixFacts.of(matrix)));
      }
      entry = new Entry(modified, length, matrices);
      ENTRIES.put(file, entry);
    }
    return entry.matrices;
  }

  /** The matrix that a model refers to as {@code file} or {@code file#variable}. */
  public static MatrixFacts referenced(Path model, String source) {
    int hash = source.lastIndexOf('#');
    Map<String, MatrixFacts> matrices =
        of(
            model.resolveSibling(
                (hash < 0 ? source : source.substring(0, hash)).replace('\\', '/')));
    MatrixFacts facts =
        hash < 0 && matrices.size() == 1
            ? matrices.values().iterator().next()
            : matrices.get(source.substring(hash + 1).replace(" ", ""));
    if (facts == null) {
      throw new InputException(
          source + " names no real matrix. Import the file again to see what it holds.");
    }
    return facts;
  }
}
