package org.hinfmin.model.emf.text;

import java.util.List;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.TermSpec;

/** Keeps each term's references in step with the names in its text, which is what counts. */
public final class Links {
  private Links() {}

  public static void resolve(ModelSpec model) {
    for (TermSpec term : model.getTerms()) {
      List<String> names = Expressions.names(term.getCoefficient() + " " + term.getFactor());
      term.getParameters().clear();
      term.getParameters()
          .addAll(
              model.getParameters().stream()
                  .filter(each -> names.contains(each.getName()))
                  .toList());
      term.getMatrices().clear();
      term.getMatrices()
          .addAll(
              model.getMatrices().stream().filter(each -> names.contains(each.getName())).toList());
    }
  }
}
