package org.hinfmin.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Variable;

/** An importer whose every refusal names the file and a cure. */
public abstract class GuardedImporter implements Importer {
  /** Lists what the file holds, or throws {@link Damage} or an {@link InputException}. */
  protected abstract List<Variable> parse(Path file, List<Importer> importers) throws IOException;

  /** A sentence on how to get a sound file of this format. */
  protected abstract String cure();

  @Override
  public final List<Variable> read(Path file) throws IOException {
    return read(file, List.of());
  }

  @Override
  public final List<Variable> read(Path file, List<Importer> importers) throws IOException {
    try {
      return parse(file, importers);
    } catch (IOException e) {
      if (!Damage.isInData(e)) {
        throw e;
      }
      throw new InputException(file + " cannot be read: " + Damage.describe(e) + ". " + cure(), e);
    } catch (OutOfMemoryError e) {
      // The memory is in a few large arrays of this call, which are free again by now.
      throw new InputException(
          file
              + " holds more than fits into the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB that Java may use. If its matrices are really so large, allow more, as in"
              + " JAVA_OPTS=-Xmx16g.",
          e);
    }
  }
}
