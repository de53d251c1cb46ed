package org.hinfmin.model;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;

/**
 * A matrix in a data file, as a model file names it: {@code data.mat#sys.A{1}}.
 *
 * @param name what follows the #, or empty for the file's own matrix
 */
public record MatrixReference(Path file, String name) {
  private static final String EXTENSIONS =
      "(?i)(\\.(mtx|mm|np[yz]|csv|tsv|txt|dat|rb|hb|r[sur]a|matrix))?(\\.(gz|bz2))?";

  /** Both a file's name and a member's may hold a #, so the longest part that is a file wins. */
  public static MatrixReference parse(Path model, String text) {
    return parse(model, text, Files::isRegularFile);
  }

  /** Likewise among files that are no longer there. */
  public static MatrixReference parse(Path model, String text, Predicate<Path> isFile) {
    int hash = text.length();
    while (hash > 0 && !isFile.test(locate(model, text.substring(0, hash)))) {
      hash = text.lastIndexOf('#', hash - 1);
    }
    if (hash <= 0) {
      hash = text.indexOf('#') > 0 ? text.indexOf('#') : text.length();
    }
    return new MatrixReference(
        locate(model, text.substring(0, hash)), text.substring(Math.min(hash + 1, text.length())));
  }

  /**
   * The variable of this name. Failing that, it is the unreadable object in which the name would
   * lie, or the member of an archive whose whole path the name is.
   */
  public Optional<Variable> find(List<Variable> variables) {
    for (Variable variable : variables) {
      if (variable.name().equals(name) || (name.isEmpty() && variables.size() == 1)) {
        return Optional.of(variable);
      }
    }
    String wanted = name.replace(" ", "").replace('\\', '/');
    Variable best = null;
    for (Variable variable : variables) {
      String own = variable.name().replace(" ", "");
      boolean inside = variable.parts().isEmpty() && wanted.startsWith(own + ".");
      boolean member =
          !own.isEmpty()
              && wanted.contains(own)
              && wanted.matches("(.*/)?" + Pattern.quote(own) + EXTENSIONS);
      if ((inside || member) && (best == null || variable.name().length() > best.name().length())) {
        best = variable;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The text that names this matrix from a model file. */
  public String textFrom(Path model) {
    Path folder = model.toAbsolutePath().normalize().resolveSibling("");
    Path target = file.toAbsolutePath().normalize();
    return (Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target)
            .toString()
            .replace('\\', '/')
        + (name.isEmpty() ? "" : "#" + name);
  }

  /** A model written on Windows may part its folders with backslashes. */
  private static Path locate(Path model, String relative) {
    try {
      return model.resolveSibling(relative.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException(
          "'" + relative + "' is no file name here (" + e.getReason() + "). Rename the file.", e);
    }
  }
}
