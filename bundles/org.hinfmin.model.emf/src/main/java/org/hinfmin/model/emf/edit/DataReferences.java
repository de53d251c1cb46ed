package org.hinfmin.model.emf.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.hinfmin.api.InputException;
import org.hinfmin.model.MatrixReference;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.emf.text.HinfResource;

/**
 * Keeps a model's references to its data files true when it or they move.
 *
 * @param from where the model file was
 * @param to where it is now
 * @param moved gives the place that a file has now
 */
public record DataReferences(Path from, Path to, UnaryOperator<Path> moved) {
  /** The text with new references. One that cannot be read stays as it is. */
  public String follow(String text) {
    try {
      HinfResource resource = HinfResource.of(text);
      resource.model().getMatrices().forEach(each -> each.setSource(source(each.getSource())));
      return resource.commit();
    } catch (InputException unreadable) {
      return text;
    }
  }

  /** A reference is changed only if its file is known to be elsewhere. */
  public String source(String source) {
    if (!MatrixText.isInFile(source)) {
      return source;
    }
    String reference = MatrixText.reference(source);
    MatrixReference old =
        MatrixReference.parse(from, reference, file -> Files.isRegularFile(placeOf(file)));
    Path target = placeOf(old.file());
    return !Files.isRegularFile(target)
            || MatrixReference.parse(to, reference).file().normalize().equals(target)
        ? source
        : MatrixText.inFile(
            new MatrixReference(target, old.name()).textFrom(to), MatrixText.settled(source));
  }

  private Path placeOf(Path file) {
    return moved.apply(file.normalize());
  }
}
