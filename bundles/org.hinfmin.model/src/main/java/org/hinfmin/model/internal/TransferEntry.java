package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.internal.equation.Fraction;
import org.hinfmin.model.internal.equation.MatrixSum;
import org.hinfmin.model.internal.equation.Realization;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Value;

/**
 * Reads a transfer function: an equation in s, a matrix of them, or a numerator and a denominator.
 */
record TransferEntry(Declarations declarations) {
  static final List<String> COEFFICIENTS = List.of("numerator", "denominator");

  /** Each entry is a term of its own. */
  private static final int MOST_ENTRIES = 400;

  /** Whether an entry is one, and not the keys of a system or a structure. */
  static boolean isOne(YamlValue entry) {
    return !entry.isMap() || hasCoefficients(entry);
  }

  static boolean hasCoefficients(YamlValue entry) {
    return entry.isMap() && !Collections.disjoint(entry.entries().keySet(), COEFFICIENTS);
  }

  ParametricSystem read(YamlValue entry) {
    List<List<YamlValue>> rows =
        entry.isList() ? InlineMatrix.rows(entry) : List.of(List.of(entry));
    int columns = rows.get(0).size();
    if (columns == 0
        || rows.stream().anyMatch(row -> row.size() != columns)
        || rows.size() * columns > MOST_ENTRIES) {
      throw entry.fault(
          "give all rows the same length, with 1 to "
              + MOST_ENTRIES
              + " entries in all. A larger plant needs the matrices A, B and C.");
    }
    List<List<Fraction>> fractions =
        rows.stream().map(row -> row.stream().map(this::fraction).toList()).toList();
    return entry.placing(() -> Realization.of(fractions, declarations.parameters()));
  }

  /** The filter with one weight for all of so many signals, or with a list of one for each. */
  ParametricSystem weight(YamlValue entry, int signals) {
    List<Scalar> weights =
        (entry.isList() ? entry.items() : List.of(entry))
            .stream().map(declarations::scalar).toList();
    return entry.placing(() -> Realization.ofWeights(weights, signals, declarations.parameters()));
  }

  private Fraction fraction(YamlValue entry) {
    if (!entry.isMap()) {
      Scalar expression = declarations.scalar(entry);
      return entry.placing(() -> Fraction.of(expression, names()));
    }
    Map<String, YamlValue> keys = entry.entries(COEFFICIENTS);
    if (keys.size() < 2) {
      throw entry.fault(
          "give both, with the highest power first, as in {numerator: [2], denominator: [5, 1]}.");
    }
    List<Fraction> parts =
        COEFFICIENTS.stream()
            .map(key -> polynomial(Objects.requireNonNull(keys.get(key))))
            .toList();
    return entry.placing(() -> parts.get(0).over(parts.get(1)));
  }

  /** The highest power comes first, as in MATLAB. */
  private Fraction polynomial(YamlValue entry) {
    var coefficients = new ArrayList<Scalar>();
    if (entry.isList()) {
      List<List<YamlValue>> rows = InlineMatrix.rows(entry);
      if (rows.size() > 1 && rows.get(0).size() > 1) {
        throw entry.fault("this is a matrix. Give one row of coefficients.");
      }
      rows.forEach(row -> row.forEach(item -> coefficients.add(declarations.scalar(item))));
    } else {
      Value value = declarations.evaluate(entry);
      coefficients.addAll(
          value instanceof MatrixSum vector
              ? entry.placing(() -> vector.entries(Fraction.HIGHEST_DEGREE + 1))
              : List.of((Scalar) value));
    }
    Collections.reverse(coefficients);
    return entry.placing(() -> Fraction.polynomial(coefficients, names()));
  }

  private List<String> names() {
    return declarations.parameters().stream().map(Parameter::name).toList();
  }
}
