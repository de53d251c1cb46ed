package org.hinfmin.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hinfmin.api.InputException;
import org.hinfmin.model.ModelFault;
import org.hinfmin.model.ModelText;
import org.hinfmin.model.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads YAML as editors really save it. Nothing is constructed from it: only nodes are built. */
public final class YamlFile {
  private static final int LARGEST = 8 << 20;

  private YamlFile() {}

  public static YamlValue read(Path file) {
    return read(file, ModelText.decode(bytes(file)));
  }

  public static YamlValue read(Path file, String text) {
    return YamlValue.parse(file.toString(), ModelText.forParser(text));
  }

  /** The one place where the parser is set up, for the reader and the editors alike. */
  static Node compose(String file, String text) {
    YamlLimits.checkText(file, text);
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(4 * LARGEST)
            .setBufferSize(text.length() + 2)
            .build();
    var start = new Place(file, 1, "");
    try {
      Node root =
          new Compose(settings)
              .composeString(text)
              .orElseThrow(
                  () -> new ModelFault(start, "the file is empty. Begin it with 'format: 1'."));
      YamlLimits.checkNodes(file, root, text.length());
      return root;
    } catch (MarkedYamlEngineException e) {
      throw fault(
          Place.of(file, e.getProblemMark(), ""),
          "this is not valid YAML ("
              + e.getProblem()
              + "). Check the indentation and brackets here and just above, and put a value in"
              + " double quotes if it holds ': ', or braces or commas inside { }.",
          e);
    } catch (YamlEngineException e) {
      throw fault(
          start,
          "this is not valid YAML ("
              + e.getMessage()
              + "). Save it as plain text, with few aliases.",
          e);
    } catch (StackOverflowError e) {
      throw fault(start, "brackets are nested too deeply. A matrix needs two levels.", e);
    }
  }

  private static ModelFault fault(Place place, String reason, Throwable cause) {
    return new ModelFault(place, new InputException(reason, cause));
  }

  private static byte[] bytes(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST + 1);
    } catch (IOException e) {
      throw DataFiles.unreadable(file, e);
    }
    if (bytes.length > LARGEST) {
      throw new InputException(file + " is larger than 8 MB. Put large matrices into data files.");
    }
    return bytes;
  }
}
