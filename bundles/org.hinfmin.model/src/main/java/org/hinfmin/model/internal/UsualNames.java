package org.hinfmin.model.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.internal.naming.Recognition;
import org.hinfmin.model.internal.naming.Sketch;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.nodes.Node;

/** Opens a data file, folder or archive as the model that the names of its matrices suggest. */
public final class UsualNames {
  /** A model whose text is in no file. */
  private record Recognized(Model read, List<Path> files, List<String> warnings) implements Model {
    @Override
    public String name() {
      return read.name();
    }

    @Override
    public ParametricSystem system() {
      return read.system();
    }

    @Override
    public List<Variable> matrices() {
      return read.matrices();
    }

    @Override
    public Options options() {
      return read.options();
    }

    @Override
    public Map<String, String> equations() {
      return read.equations();
    }
  }

  private UsualNames() {}

  /** The guesses become warnings. What only the user can supply or choose is a fault. */
  public static Model read(Path path, DataFiles data) {
    Sketch sketch = Recognition.toRun(path, data);
    if (sketch.files().isEmpty()) {
      throw new InputException(path + " is no model. " + sketch.gaps().get(0));
    }
    if (!sketch.gaps().isEmpty() || !sketch.choices().isEmpty()) {
      List<String> reasons =
          sketch.gaps().isEmpty()
              ? List.of(sketch.guesses().get(0), sketch.choices().get(0))
              : List.of(sketch.gaps().get(0), "It holds " + sketch.contents() + ".");
      throw new InputException(
          path
              + " cannot be run as it is. "
              + String.join(" ", reasons)
              + " 'hinfmin import "
              + path
              + " -o model.hinf' writes a model file to edit.");
    }
    Path place = Files.isDirectory(path) ? path.resolve("model.hinf") : path;
    String text = sketch.text(List.of(), file -> String.valueOf(file.getFileName()));
    Node root = new Compose(LoadSettings.builder().build()).composeString(text).orElseThrow();
    try {
      Model model = new ModelFile(place, data, List.of()).read(new YamlValue(place, "", root));
      return new Recognized(model, data.filesRead(), sketch.guesses());
    } catch (InputException e) {
      // The user has no text in which to look up a line.
      throw new InputException(
          String.valueOf(e.getMessage())
              .replaceFirst(
                  "^" + Pattern.quote(place.toString()) + "(, line \\d+)?",
                  Matcher.quoteReplacement(path.toString())),
          e);
    }
  }
}
