package org.hinfmin.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hinfmin.api.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML as editors really save it. Nothing is constructed from it: only nodes are built. */
final class YamlFile {
  private static final int LARGEST = 8 << 20;
  private static final Pattern INDENTATION = Pattern.compile("^[ \\t\\u00a0]+", Pattern.MULTILINE);

  private YamlFile() {}

  static YamlValue read(Path file) {
    String text =
        INDENTATION.matcher(decode(file)).replaceAll(match -> match.group().replace("\t", "    "));
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(4 * LARGEST)
            .setBufferSize(text.length() + 2)
            .build();
    try {
      return new YamlValue(
          file,
          "",
          new Compose(settings)
              .composeString(text.replace('\t', ' ').replace('\u00a0', ' '))
              .orElseThrow(
                  () -> new InputException(file + " is empty. Begin it with 'format: 1'.")));
    } catch (MarkedYamlEngineException e) {
      String place = e.getProblemMark().map(mark -> ", line " + (mark.getLine() + 1)).orElse("");
      throw new InputException(
          file
              + place
              + ": this is not valid YAML ("
              + e.getProblem()
              + "). Check the indentation and brackets here and just above, and put a value in"
              + " double quotes if it holds ': ', or braces or commas inside { }.",
          e);
    } catch (YamlEngineException e) {
      throw new InputException(
          file
              + ": this is not valid YAML ("
              + e.getMessage()
              + "). Save it as plain text, with few aliases.",
          e);
    } catch (StackOverflowError e) {
      throw new InputException(
          file + ": brackets are nested too deeply. A matrix needs two levels.", e);
    }
  }

  private static String decode(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST + 1);
    } catch (IOException e) {
      throw DataFiles.unreadable(file, e);
    }
    if (bytes.length > LARGEST) {
      throw new InputException(file + " is larger than 8 MB. Put large matrices into data files.");
    }
    Charset charset = StandardCharsets.UTF_8;
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
      charset = StandardCharsets.UTF_16LE;
    } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      charset = StandardCharsets.UTF_16BE;
    }
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // A wrong guess garbles only names and comments, and so cannot change a number.
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    // DOS editors end a file with Ctrl-Z.
    return text.replace("\uFEFF", "").replace("\u001A", "");
  }
}
