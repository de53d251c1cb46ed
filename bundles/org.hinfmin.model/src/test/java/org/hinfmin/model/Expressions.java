package org.hinfmin.model;

import java.util.List;
import java.util.Random;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.Parameter;

/** Coefficients in s and two parameters x and y, written out or drawn at random. */
final class Expressions {
  static final List<Parameter> PARAMETERS =
      List.of(new Parameter("x", 0, 1), new Parameter("y", 1, 2));
  static final double[] POINT = {0.3, 1.7};

  private static final List<String> LEAVES =
      List.of("s", "s", "s", "x", "y", "i", "2", "(1 - 2i)", "(x*s)");
  private static final List<String> EXPONENTS =
      List.of("2", "3", "-1", "-2", "0.5", "x", "-x", "y", "i", "s");

  private Expressions() {}

  static List<String> functions() {
    return List.of("exp log log10 log2 sqrt sin cos tan asin acos atan sinh cosh tanh".split(" "));
  }

  static ComplexCoefficient parse(String text) {
    return (ComplexCoefficient) CoefficientText.parse(text, PARAMETERS);
  }

  /** It holds s, and its operations are nested this deep. */
  static String random(Random random, int depth) {
    if (depth == 0) {
      return "s";
    }
    String inner = random(random, depth - 1);
    String other =
        random.nextBoolean() ? pick(random, LEAVES) : random(random, random.nextInt(depth));
    String operator = pick(random, List.of("+", "-", "*", "/"));
    return switch (random.nextInt(5)) {
      case 0 -> "(" + inner + operator + other + ")";
      case 1 -> "(" + other + operator + inner + ")";
      case 2 -> "(" + inner + "^" + pick(random, EXPONENTS) + ")";
      default -> pick(random, functions()) + "(" + inner + ")";
    };
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
