package org.hinfmin.model.emf.edit;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.text.Expressions;

/** The names that equations may use without declaring them. A declaration hides that meaning. */
final class Predefined {
  private static final Map<String, String> MEANINGS =
      Map.of("s", "the Laplace variable", "i", "the imaginary unit", "pi", "the number pi");

  private Predefined() {}

  static Optional<String> meaning(String name) {
    return Optional.ofNullable(MEANINGS.get(name));
  }

  /** The meaning that the model would lose if it declared this name, which it does not so far. */
  static Optional<String> meaningInUse(String name, ModelSpec model) {
    Stream<String> equations =
        model.getTerms().stream().map(term -> term.getCoefficient() + " " + term.getFactor());
    Stream<String> entries =
        model.getMatrices().stream()
            .map(MatrixSpec::getSource)
            .filter(source -> source.startsWith("["));
    return meaning(name)
        .filter(
            meaning ->
                Stream.concat(equations, entries)
                        .anyMatch(text -> Expressions.names(text).contains(name))
                    || DesignEdits.all(model).anyMatch(each -> DesignEdits.mentions(each, name))
                    || model.getAttachments().stream()
                        .anyMatch(each -> new AttachmentEdits(each).mentions(name)));
  }
}
