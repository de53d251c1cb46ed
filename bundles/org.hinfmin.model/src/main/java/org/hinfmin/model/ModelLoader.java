package org.hinfmin.model;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.ReadingChoice;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.model.internal.DataFiles;
import org.hinfmin.model.internal.ModelFile;
import org.hinfmin.model.internal.UsualNames;
import org.hinfmin.model.internal.YamlFile;
import org.hinfmin.model.internal.equation.Spelling;
import org.hinfmin.model.internal.naming.Recognition;

/** Turns files into models. Every fault is an {@link InputException} that names its place. */
public final class ModelLoader {
  private final DataFiles data;
  private final List<Option<?>> options;

  /**
   * Creates a loader for one task; it keeps the data files that it has read.
   *
   * @param options those that a model file may set
   */
  public ModelLoader(List<Importer> importers, List<Option<?>> options) {
    this(importers, options, file -> Map.of());
  }

  /**
   * Likewise, for data files that have two meanings.
   *
   * @param answers what the user has settled for a file; a model file has its own
   */
  public ModelLoader(
      List<Importer> importers,
      List<Option<?>> options,
      Function<Path, Map<String, String>> answers) {
    this.data = new DataFiles(importers, answers);
    this.options = options;
  }

  /** Reads a model file, or a data file or folder whose matrices have the usual names. */
  public Model load(Path path) {
    if (Files.isDirectory(path) && Files.isRegularFile(path.resolve("model.hinf"))) {
      return load(path.resolve("model.hinf"));
    }
    return isModelFile(path)
        ? ModelFile.read(path, YamlFile.read(path), data, options)
        : UsualNames.read(path, data);
  }

  /** Reads a text as if it were saved in this model file. */
  public Model load(Path path, String text) {
    return ModelFile.read(path, YamlFile.read(path, text), data, options);
  }

  /** Proposes a model file for one or more data files, archives or folders. */
  public ModelDraft propose(List<Path> paths) {
    return propose(paths, Sites.NONE);
  }

  /** Likewise, with inputs and outputs at these places. */
  public ModelDraft propose(List<Path> paths, Sites sites) {
    for (Path path : paths) {
      if (isModelFile(path)) {
        throw new InputException(path + " is a model file already. Name data files.");
      }
    }
    return new ModelDraft(Recognition.toEdit(paths, data, sites));
  }

  /** The files that would be read along with a data file of this name, such as its numbering. */
  public List<Path> companions(Path file) {
    return data.companions(file);
  }

  /** All that can be settled about how a data file is read. */
  public List<ReadingChoice> choices() {
    return data.choices();
  }

  /** What a model file, a data file or a folder holds. */
  public List<Variable> inspect(Path path) {
    if (Files.isDirectory(path)) {
      return data.readFolder(path, name -> true);
    }
    return isModelFile(path) ? load(path).matrices() : data.read(path);
  }

  /** A hint at the known name that is nearest to a misspelt one, or else a list of them. */
  public static String suggest(String name, Collection<String> known) {
    return Spelling.suggest(name, known);
  }

  private boolean isModelFile(Path path) {
    return !Files.isDirectory(path)
        && data.importerOf(path).isEmpty()
        && (path.toString().toLowerCase(Locale.ROOT).matches(".*\\.(hinf|yaml|yml)")
            || new String(DataFiles.head(path), StandardCharsets.ISO_8859_1).contains("format:"));
  }
}
