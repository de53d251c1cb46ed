package org.hinfmin.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.engine.Curve;
import org.hinfmin.model.MatrixReference;

/** A stored result: its document, plus the checksums of the files that it was computed from. */
public final class ResultFile {
  public static final String EXTENSION = "hinfresult";

  /** Frequencies in a stored gain curve. */
  public static final int CURVE_POINTS = 180;

  private static final String SOURCES = "sources";

  private ResultFile() {}

  /**
   * The checksums of a model's files, with paths relative to a result file. Take them before the
   * run.
   */
  public static List<Json> sources(Model model, Path result) {

    return model.files().stream()
        .map(
            file ->
                Json.of(
                    "path", new MatrixReference(file, "").textFrom(result),
                    "sha256", checksum(file)))
        .toList();
  }

  /** The document as it is stored. */
  public static Json stored(Json result, List<Json> sources, Curve curve) {
    return result.with(SOURCES, sources, "curve", Documents.curve(curve));
  }

  public static Json read(Path file) {
    try {
      Json result = Json.parse(Files.readString(file));
      if (result.number("format") > Documents.FORMAT) {
        throw new InputException(
            "this result has format " + result.text("format") + ". Open it with a newer HinfMin.");
      }
      if (!result.has("format") || !result.has("norm")) {
        throw new InputException("this is no HinfMin result. Run the model again to make one.");
      }
      return result;
    } catch (IOException e) {
      throw new InputException(
          file + " cannot be read as text. Check that it is a result file.", e);
    } catch (InputException e) {
      throw e.at(String.valueOf(file.getFileName()));
    }
  }

  /** The first file that the result came from, which is the model file if there was one. */
  public static Optional<Path> model(Path file, Json result) {
    return result.objects(SOURCES).stream()
        .findFirst()
        .map(source -> file.resolveSibling(source.text("path")).normalize());
  }

  /** The names of the sources that have changed or gone since. With any, the result is stale. */
  public static List<String> changedSources(Path file, Json result) {
    return result.objects(SOURCES).stream()
        .filter(
            source ->
                !checksum(file.resolveSibling(source.text("path"))).equals(source.text("sha256")))
        .map(source -> source.text("path").replaceFirst(".*/", ""))
        .toList();
  }

  /**
   * A result whose sources have moved.
   *
   * @param from where the result was stored
   * @param to where it is now
   * @param moved gives the place that a file has now
   * @param rewritten the new checksum for the old one, of each model whose references have followed
   */
  public static Json relocated(
      Json result, Path from, Path to, UnaryOperator<Path> moved, Map<String, String> rewritten) {
    return result.with(
        SOURCES,
        result.objects(SOURCES).stream()
            .map(
                source ->
                    source.with(
                        "path",
                        new MatrixReference(
                                moved.apply(from.resolveSibling(source.text("path")).normalize()),
                                "")
                            .textFrom(to),
                        "sha256",
                        rewritten.getOrDefault(source.text("sha256"), source.text("sha256"))))
            .toList());
  }

  public static String checksum(Path file) {
    try (var in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      return "unreadable";
    }
  }
}
