package org.hinfmin.model.emf.text;

import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.TermSpec;

/** Keeps each term's references in step with the names in its text, which is what counts. */
public final class Links {
  private Links() {}

  public static void resolve(ModelSpec model) {
    for (TermSpec term : model.getTerms()) {
      List<String> names = Expressions.names(term.getCoefficient() + " " + term.getFactor());
      ECollections.setEList(term.getParameters(), named(model.getParameters(), names));
      ECollections.setEList(term.getMatrices(), named(model.getMatrices(), names));
    }
  }

  private static <T extends NamedElement> List<T> named(List<T> elements, List<String> names) {
    return elements.stream().filter(each -> names.contains(each.getName())).toList();
  }
}
