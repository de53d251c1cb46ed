package org.hinfmin.model.internal.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Formula;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Value;

/**
 * Translates the text of an anonymous MATLAB function of the parameter vector, and perhaps of s,
 * into one formula for each entry of its value. Nothing is evaluated.
 */
final class Handle {
  static final int MOST_ENTRIES = 1000;

  private static final int DEEPEST = 50;
  private static final int LONGEST = 20_000;
  private static final Pattern HEAD =
      Pattern.compile("\\s*@\\s*\\(\\s*(\\w+|~|)\\s*(,\\s*s\\s*)?\\)");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+(\\.(?![*/^'])\\d*)?|\\.\\d+)([eEdD][+-]?\\d+)?");
  private static final Pattern IMAGINARY = Pattern.compile("[ij](?!\\w)");
  private static final Formula S = Formula.name("s");
  private static final Formula I = Formula.name("i");
  private static final Pattern NAME = Pattern.compile("[a-zA-Z]\\w*");
  private static final Pattern INDEX =
      Pattern.compile("\\s*(?::|(\\d{1,6}|end)\\s*(?::\\s*(\\d{1,6}|end))?)\\s*\\)");

  private final String text;
  private final Map<String, List<Formula>> vectors = new HashMap<>();
  private int position;
  private int depth;

  /** How often s and imaginary numbers have been met. */
  private int complexItems;

  /** In square brackets, a space may part two entries. */
  private boolean inList;

  /** Rows and columns are not told apart, which is safe unless both may be in play. */
  private boolean turned;

  private Handle(String text) {
    this.text = text;
  }

  /** Throws an {@link InputException} whose message says what is not understood. */
  static List<Formula> parse(String text, List<String> parameters, List<Variable> captured) {
    Matcher head = HEAD.matcher(text);
    if (!head.lookingAt() || (head.group(2) != null && head.group(1).equals("s"))) {
      throw new InputException(
          "it is no anonymous function of one vector, like @(x)[1; x(1)], or of one and s.");
    }
    if (text.length() > LONGEST) {
      throw new InputException("it is longer than " + LONGEST + " characters.");
    }
    var handle = new Handle(text);
    handle.vectors.put("pi", List.of(Formula.name("pi")));
    handle.vectors.put("i", List.of(I));
    handle.vectors.put("j", List.of(I));
    captured.forEach(handle::capture);
    if (head.group(2) != null) {
      handle.vectors.put("s", List.of(S));
    }
    handle.vectors.put(head.group(1), parameters.stream().map(Formula::name).toList());
    handle.position = head.end();
    List<Formula> entries = handle.sum();
    if (handle.skipSpaces() < text.length()) {
      throw handle.unexpected();
    }
    var names = new HashMap<String, Value>();
    parameters.forEach(name -> names.put(name, Scalar.parameter(names.size())));
    for (Formula entry : entries) {
      Object unused = Equation.evaluate(entry.text(), names, new HashSet<>());
    }
    return entries;
  }

  /** The entries of a small matrix, column by column. */
  static double[] entries(DMatrixSparseCSC matrix) {
    return IntStream.range(0, matrix.numRows * matrix.numCols)
        .mapToDouble(i -> matrix.get(i % matrix.numRows, i / matrix.numRows))
        .toArray();
  }

  /** What is no finite vector hides the name, so that it cannot pass for a function. */
  private void capture(Variable variable) {
    vectors.put(
        variable.name(),
        variable
            .matrix()
            .filter(
                m ->
                    Math.min(m.numRows, m.numCols) == 1
                        && Math.max(m.numRows, m.numCols) <= MOST_ENTRIES)
            .map(Handle::entries)
            .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
            .map(values -> Arrays.stream(values).mapToObj(Formula::number).toList())
            .orElse(List.of()));
  }

  private List<Formula> sum() {
    List<Formula> left = product();
    while (!endsEntry()) {
      if (accept("+")) {
        left = combined(left, product(), Formula::plus);
      } else if (accept("-")) {
        left = combined(left, product(), (x, y) -> x.plus(y.negated()));
      } else {
        break;
      }
    }
    return left;
  }

  /** MATLAB reads [a -b] as two entries, and [a - b] and [a-b] as one. */
  private boolean endsEntry() {
    int next = next();
    return inList
        && next > position
        && next + 1 < text.length()
        && "+-".indexOf(text.charAt(next)) >= 0
        && !Character.isWhitespace(text.charAt(next + 1));
  }

  private List<Formula> product() {
    List<Formula> left = signed(this::power);
    while (true) {
      if (accept(".*")) {
        left = combined(left, signed(this::power), Formula::times);
      } else if (accept("./")) {
        left = combined(left, signed(this::power), Formula::over);
      } else if (accept("*")) {
        List<Formula> right = signed(this::power);
        left = combined(left, left.size() == 1 ? right : scalar(right), Formula::times);
      } else if (accept("/")) {
        left = combined(left, scalar(signed(this::power)), Formula::over);
      } else {
        return left;
      }
    }
  }

  private List<Formula> signed(Supplier<List<Formula>> unsigned) {
    boolean negative = false;
    while (accept("+") || accept("-")) {
      negative ^= text.charAt(position - 1) == '-';
    }
    List<Formula> value = unsigned.get();
    return negative ? value.stream().map(Formula::negated).toList() : value;
  }

  private List<Formula> power() {
    int complexBefore = complexItems;
    List<Formula> base = primary();
    while (true) {
      if (accept(".^")) {
        base = combined(base, signed(this::primary), Formula::power);
      } else if (accept("^")) {
        base = combined(scalar(base), scalar(signed(this::primary)), Formula::power);
      } else if (accept("'") || accept(".'")) {
        // MATLAB's ' conjugates s as well, which no equation can.
        if (complexItems > complexBefore && !text.startsWith(".'", position - 2)) {
          throw new InputException("its ' conjugates s or i. To transpose only, write .' there.");
        }
        turned |= base.size() > 1;
      } else {
        return base;
      }
    }
  }

  private List<Formula> primary() {
    if (accept("(")) {
      return nested(false, ")", this::sum);
    }
    if (accept("[")) {
      return nested(true, "]", this::list);
    }
    skipSpaces();
    Optional<MatchResult> number = take(NUMBER);
    if (number.isPresent()) {
      Formula value = Formula.number(Equation.constant(number.get().group()));
      if (take(IMAGINARY).isEmpty()) {
        return List.of(value);
      }
      complexItems++;
      return List.of(value.times(I));
    }
    String name = take(NAME).orElseThrow(this::unexpected).group();
    boolean called = !(inList && next() > position) && accept("(");
    List<Formula> vector = vectors.get(name);
    if (vector != null && !vector.isEmpty()) {
      complexItems += vector.contains(S) || vector.contains(I) ? 1 : 0;
      return called ? indexed(name, vector) : vector;
    }
    if (vector != null || !called) {
      throw new InputException("the file holds no real number or vector for '" + name + "'.");
    }
    requireKnown(name);
    return nested(false, ")", this::sum).stream().map(each -> each.inside(name)).toList();
  }

  private static void requireKnown(String function) {
    try {
      Object unused =
          Equation.evaluate(function + "(_)", Map.of("_", Scalar.parameter(0)), new HashSet<>());
    } catch (InputException e) {
      throw new InputException(
          "'" + function + "' is none of the smooth functions that equations may use.", e);
    }
  }

  private List<Formula> indexed(String name, List<Formula> vector) {
    MatchResult index =
        take(INDEX)
            .orElseThrow(
                () ->
                    new InputException("an index of '" + name + "' is no whole number or range."));
    if (index.group(1) == null) {
      turned |= vector.size() > 1;
      return vector;
    }
    int from = index(index.group(1), vector);
    int to = index.group(2) == null ? from : index(index.group(2), vector);
    if (from < 1 || from > to || to > vector.size()) {
      throw new InputException(
          "'" + name + "(" + index.group() + "' is not among its " + vector.size() + " entries.");
    }
    return vector.subList(from - 1, to);
  }

  private static int index(String word, List<Formula> vector) {
    return word.equals("end") ? vector.size() : Integer.parseInt(word);
  }

  private List<Formula> list() {
    var entries = new ArrayList<Formula>();
    var separators = new HashSet<String>();
    int vectorItems = 0;
    while (true) {
      List<Formula> item = sum();
      vectorItems += item.size() > 1 ? 1 : 0;
      entries.addAll(item);
      if (turned && vectorItems > 1) {
        throw new InputException("its value may be no vector.");
      }
      boolean spaced = next() > position;
      String separator = accept(";") ? ";" : accept(",") || spaced ? "," : "";
      if (text.startsWith("]", next()) || separator.isEmpty()) {
        return entries;
      }
      separators.add(separator);
      if (separators.size() > 1 || entries.size() > MOST_ENTRIES) {
        throw new InputException("its value is no vector of at most " + MOST_ENTRIES + " entries.");
      }
    }
  }

  private List<Formula> nested(boolean list, String closing, Supplier<List<Formula>> inner) {
    if (++depth > DEEPEST) {
      throw new InputException("its brackets are nested more than " + DEEPEST + " deep.");
    }
    boolean outer = inList;
    inList = list;
    List<Formula> value = inner.get();
    if (!accept(closing)) {
      throw unexpected();
    }
    inList = outer;
    depth--;
    return value;
  }

  private List<Formula> combined(
      List<Formula> left, List<Formula> right, BinaryOperator<Formula> operation) {
    if (left.size() > 1 && right.size() > 1 && (turned || left.size() != right.size())) {
      throw new InputException("it combines vectors that may differ in shape.");
    }
    return IntStream.range(0, Math.max(left.size(), right.size()))
        .mapToObj(i -> operation.apply(left.get(i % left.size()), right.get(i % right.size())))
        .toList();
  }

  private static List<Formula> scalar(List<Formula> value) {
    if (value.size() > 1) {
      throw new InputException("it has a matrix product, quotient or power of vectors.");
    }
    return value;
  }

  private InputException unexpected() {
    return new InputException(
        next() < text.length()
            ? "'" + Equation.abbreviate(text.substring(next())) + "' is no plain arithmetic."
            : "it ends too early.");
  }

  private Optional<MatchResult> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher.toMatchResult());
  }

  /** Spaces are passed only on the way to a match, since they may part entries. */
  private boolean accept(String sign) {
    boolean found = text.startsWith(sign, next());
    position = found ? next() + sign.length() : position;
    return found;
  }

  private int next() {
    int next = position;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return next;
  }

  private int skipSpaces() {
    position = next();
    return position;
  }
}
