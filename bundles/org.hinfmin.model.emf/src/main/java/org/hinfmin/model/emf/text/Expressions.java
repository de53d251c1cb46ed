package org.hinfmin.model.emf.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes equations apart and puts them together as text, without judging whether they are valid. */
public final class Expressions {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eEdD][+-]?\\d+)?(?:[ij]\\b)?|([\\p{L}_][\\p{L}\\p{N}_]*)|\\S");

  private static final Pattern KEY_OR_VALUE = Pattern.compile("([{,]\\s*[\\w-]+: )|[^{,]+");

  private Expressions() {}

  public static boolean isName(String text) {
    Matcher token = TOKEN.matcher(text);
    return token.matches() && token.group(1) != null;
  }

  /** The names in a text, in their order. */
  public static List<String> names(String text) {
    return TOKEN
        .matcher(text)
        .results()
        .map(token -> token.group(1))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Whether a text without declared names holds i, or a number such as 2i. */
  public static boolean holdsImaginaryUnit(String text) {
    return TOKEN.matcher(text).results().anyMatch(token -> token.group().matches("i|[\\d.].*[ij]"));
  }

  public static String replaceName(String text, String name, String replacement) {
    return TOKEN
        .matcher(text)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    name.equals(token.group(1)) ? replacement : token.group()));
  }

  /** Likewise in a value that may be a map on one line, whose keys stay as they are. */
  public static String replaceNameInValues(String text, String name, String replacement) {
    return KEY_OR_VALUE
        .matcher(text)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) != null
                        ? part.group()
                        : replaceName(part.group(), name, replacement)));
  }

  /** The summands, each with its sign if that is minus. */
  static List<String> summands(String equation) {
    return split(equation, "+-").stream()
        .map(part -> part.replaceFirst("^\\+\\s*", "").replaceFirst("^-\\s*", "-"))
        .toList();
  }

  /** Joins summands into an equation. */
  static String sum(List<String> summands) {
    var equation = new StringBuilder();
    for (String summand : summands) {
      equation.append(
          equation.isEmpty()
              ? summand
              : summand.startsWith("-") ? " - " + summand.substring(1) : " + " + summand);
    }
    return equation.toString();
  }

  /** The product of those factors of a summand that pass the test, without its sign. */
  static String product(String summand, Predicate<String> wanted) {
    String product =
        split(summand.replaceFirst("^-", ""), "*/").stream()
            .filter(wanted)
            .collect(Collectors.joining())
            .replaceFirst("^\\*\\s*", "");
    return product.startsWith("/") ? "1" + product : product;
  }

  /** The coefficient made of those factors of a summand that pass the test, with its sign. */
  public static String coefficient(String summand, Predicate<String> wanted) {
    String product = product(summand, wanted);
    return (summand.startsWith("-") ? "-" : "") + (product.isEmpty() ? "1" : product);
  }

  /** The product of two texts, with brackets only where they are needed and without a factor 1. */
  public static String times(String left, String right) {
    if (right.isEmpty() || left.equals("1")) {
      return bracketed(right.isEmpty() ? left : right);
    }
    String second = right.startsWith("-") ? "(" + right + ")" : bracketed(right);
    return left.equals("-1") ? "-" + second : bracketed(left) + "*" + second;
  }

  private static String bracketed(String text) {
    return split(text, "+-").size() > 1 ? "(" + text + ")" : text;
  }

  /** Cuts before each of these operators that follows an operand outside all brackets. */
  private static List<String> split(String text, String operators) {
    var parts = new ArrayList<String>();
    int depth = 0;
    int from = 0;
    boolean afterOperand = false;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String found = token.group();
      if (depth == 0 && afterOperand && operators.contains(found)) {
        parts.add(text.substring(from, token.start()).strip());
        from = token.start();
      }
      depth += "([".contains(found) ? 1 : ")]".contains(found) ? -1 : 0;
      afterOperand = !"+-*/^([".contains(found);
    }
    parts.add(text.substring(from).strip());
    return parts.stream().filter(part -> !part.isEmpty()).toList();
  }
}
