package org.hinfmin.model.internal.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Constraint;

/** Reads a constraint, which is a chain of one or two comparisons. */
public final class Inequality {
  private static final Pattern SIGN = Pattern.compile("<=?|>=?|≤|≥");

  private Inequality() {}

  /**
   * A constraint for each comparison.
   *
   * @param sides gives the value of the text between two signs
   */
  public static List<Constraint> parse(String text, Function<String, Scalar> sides) {
    List<String> signs = SIGN.matcher(text).results().map(MatchResult::group).toList();
    String[] parts = SIGN.split(text, -1);
    if (signs.isEmpty() || signs.size() > 2 || String.join("", parts).contains("=")) {
      throw new InputException(
          "'"
              + Equation.abbreviate(text)
              + "' is no inequality. Write one, as in a + b <= 60 or 1 <= a/b <= 3. For an"
              + " equality, write one parameter in terms of the others.");
    }
    var constraints = new ArrayList<Constraint>();
    for (int k = 0; k < signs.size(); k++) {
      int lower = signs.get(k).matches("<=?|≤") ? k : k + 1;
      Scalar excess =
          sides
              .apply(parts[lower])
              .plus(Scalar.constant(-1).times(sides.apply(parts[2 * k + 1 - lower])));
      if (!excess.isReal() || excess.asConstant().isPresent()) {
        throw new InputException(
            "'"
                + Equation.abbreviate(text)
                + "' does not compare real functions of the parameters. Write it with a parameter,"
                + " and without s and i.");
      }
      constraints.add(
          new Constraint(
              parts[k].strip() + " " + signs.get(k) + " " + parts[k + 1].strip(), excess));
    }
    return constraints;
  }
}
