package org.hinfmin.model.internal.equation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An expression as a ratio of polynomials in s. A coefficient may hold the parameters, and any part
 * that is not rational, such as a delay. Factors are kept apart, so that equal ones cancel and a
 * sum has no pole more often than its terms do.
 */
public final class Fraction {
  /** Beyond this degree, coefficients in double precision no longer determine the roots. */
  public static final int HIGHEST_DEGREE = 40;

  private static final Scalar ZERO = Scalar.constant(0);
  private static final Scalar ONE = Scalar.constant(1);

  /** The coefficients from the power 0 up, and a text by which equal ones are known. */
  private record Factor(List<Scalar> coefficients, String key) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Factor factor && key.equals(factor.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  private final List<String> names;
  private final Scalar gain;
  private final List<Factor> above;
  private final List<Factor> below;

  private Fraction(List<String> names, Scalar gain, List<Factor> above, List<Factor> below) {
    this.names = names;
    this.gain = gain;
    this.above = gain.isZero() ? List.of() : without(above, below);
    this.below = gain.isZero() ? List.of() : without(below, above);
    if (Math.max(degree(this.above), degree(this.below)) > HIGHEST_DEGREE) {
      throw tooHigh();
    }
  }

  private static InputException tooHigh() {
    return new InputException(
        "a transfer function has a degree above "
            + HIGHEST_DEGREE
            + ". Give it by its matrices A, B, C and D.");
  }

  /** The expression in parameters of these names. */
  public static Fraction of(Scalar node, List<String> names) {
    if (node.kind() == Scalar.Kind.LAPLACE) {
      return polynomial(List.of(ZERO, ONE), names);
    }
    var whole = new Fraction(names, node, List.of(), List.of());
    if (!node.dependsOnS()) {
      return whole;
    }
    Scalar first = node.operands().get(0);
    Scalar last = node.operands().get(node.operands().size() - 1);
    double exponent = last.asConstant().orElse(Double.NaN);
    return switch (node.kind()) {
      case SUM -> of(first, names).plus(of(last, names));
      case PRODUCT -> of(first, names).times(of(last, names));
      case QUOTIENT -> of(first, names).over(of(last, names));
      case POWER ->
          exponent == Math.rint(exponent) && of(first, names).isDynamic()
              ? of(first, names).power(exponent)
              : whole;
      default -> whole;
    };
  }

  /** The polynomial with these coefficients, from the power 0 up. */
  public static Fraction polynomial(List<Scalar> coefficients, List<String> names) {
    int[] present =
        IntStream.range(0, coefficients.size())
            .filter(k -> !coefficients.get(k).isZero())
            .toArray();
    if (present.length == 0) {
      return new Fraction(names, ZERO, List.of(), List.of());
    }
    var factors =
        new ArrayList<>(Collections.nCopies(present[0], factor(List.of(ZERO, ONE), names)));
    List<Scalar> rest = coefficients.subList(present[0], present[present.length - 1] + 1);
    Scalar last = rest.get(rest.size() - 1);
    Scalar lead = rest.size() == 1 || last.asConstant().isPresent() ? last : ONE;
    if (rest.size() > 1) {
      factors.add(factor(rest.stream().map(each -> divided(each, lead)).toList(), names));
    }
    return new Fraction(names, lead, factors, List.of());
  }

  private static Factor factor(List<Scalar> coefficients, List<String> names) {
    return new Factor(
        coefficients,
        coefficients.stream()
            .map(each -> each.formula(names).text())
            .collect(Collectors.joining(";")));
  }

  private static List<Factor> without(List<Factor> factors, List<Factor> removed) {
    var rest = new ArrayList<>(factors);
    removed.forEach(rest::remove);
    return rest;
  }

  private static List<Factor> joined(List<Factor> first, List<Factor> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static int degree(List<Factor> factors) {
    return factors.stream().mapToInt(factor -> factor.coefficients.size() - 1).sum();
  }

  private boolean isDynamic() {
    return !above.isEmpty() || !below.isEmpty();
  }

  /** Whether it has no more zeros than poles. */
  public boolean isProper() {
    return degree(above) <= degree(below);
  }

  private Fraction plus(Fraction other) {
    List<Fraction> both = List.of(this, other);
    List<Scalar> left = numeratorAmong(both);
    List<Scalar> right = other.numeratorAmong(both);
    Fraction sum =
        polynomial(
            IntStream.range(0, Math.max(left.size(), right.size()))
                .mapToObj(
                    k ->
                        added(
                            k < left.size() ? left.get(k) : ZERO,
                            k < right.size() ? right.get(k) : ZERO))
                .toList(),
            names);
    return new Fraction(names, sum.gain, sum.above, common(both));
  }

  private Fraction times(Fraction other) {
    return new Fraction(
        names,
        multiplied(gain, other.gain),
        joined(above, other.above),
        joined(below, other.below));
  }

  public Fraction over(Fraction other) {
    if (other.gain.isZero()) {
      throw new InputException("a denominator is 0. Check its coefficients.");
    }
    return new Fraction(
        names, divided(gain, other.gain), joined(above, other.below), joined(below, other.above));
  }

  private Fraction power(double exponent) {
    if (Math.abs(exponent) > HIGHEST_DEGREE) {
      throw tooHigh();
    }
    var result = new Fraction(names, ONE, List.of(), List.of());
    for (int k = 0; k < Math.abs(exponent); k++) {
      result = exponent > 0 ? result.times(this) : result.over(this);
    }
    return result;
  }

  private static List<Factor> common(List<Fraction> fractions) {
    List<Factor> common = List.of();
    for (Fraction each : fractions) {
      common = joined(common, without(each.below, common));
    }
    return common;
  }

  /** Whether the two have a pole in common, as far as their factors show. */
  boolean sharesPoleWith(Fraction other) {
    return !Collections.disjoint(below, other.below);
  }

  /** The coefficients of the least common denominator, from the power 0 up. */
  static List<Scalar> denominator(List<Fraction> fractions) {
    return expanded(ONE, common(fractions));
  }

  /** Those of this numerator over that denominator. */
  List<Scalar> numeratorAmong(List<Fraction> fractions) {
    return expanded(gain, joined(above, without(common(fractions), below)));
  }

  private static List<Scalar> expanded(Scalar gain, List<Factor> factors) {
    List<Scalar> product = List.of(ONE);
    for (Factor factor : factors) {
      var next =
          new ArrayList<>(
              Collections.nCopies(product.size() + factor.coefficients.size() - 1, ZERO));
      for (int i = 0; i < product.size(); i++) {
        for (int j = 0; j < factor.coefficients.size(); j++) {
          next.set(
              i + j,
              added(next.get(i + j), multiplied(product.get(i), factor.coefficients.get(j))));
        }
      }
      product = next;
    }
    return product.stream().map(each -> multiplied(gain, each)).toList();
  }

  static Scalar added(Scalar left, Scalar right) {
    return left.isZero() ? right : right.isZero() ? left : left.plus(right);
  }

  static Scalar multiplied(Scalar left, Scalar right) {
    return left.isZero() || right.isZero() ? ZERO : left.times(right);
  }

  static Scalar divided(Scalar left, Scalar right) {
    return left.isZero() || right.asConstant().orElse(0) == 1 ? left : left.over(right);
  }
}
