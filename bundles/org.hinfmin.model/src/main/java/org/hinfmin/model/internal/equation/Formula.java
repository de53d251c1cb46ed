package org.hinfmin.model.internal.equation;

/** The text of an expression, which combines with others using only the brackets that it needs. */
public final class Formula {
  /** Whole numbers below this are written without a point or an exponent. */
  private static final double LARGEST_WHOLE = 1e7;

  private enum Binding {
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  private final String magnitude;
  private final Binding binding;
  private final boolean negative;

  private Formula(String magnitude, Binding binding, boolean negative) {
    this.magnitude = magnitude;
    this.binding = binding;
    this.negative = negative;
  }

  public static Formula name(String name) {
    return new Formula(name, Binding.ATOM, false);
  }

  /** A finite number, with the digits that read back as the same double. */
  public static Formula number(double value) {
    double size = Math.abs(value);
    String digits =
        size == Math.rint(size) && size < LARGEST_WHOLE
            ? String.valueOf((long) size)
            : String.valueOf(size).replace(".0E", "E").replace('E', 'e');
    return new Formula(digits, Binding.ATOM, value < 0);
  }

  public String text() {
    return negative ? "-" + within(Binding.PRODUCT) : magnitude;
  }

  public Formula negated() {
    return new Formula(magnitude, binding, !negative);
  }

  public Formula plus(Formula other) {
    return new Formula(
        text() + (other.negative ? " - " : " + ") + other.within(Binding.PRODUCT),
        Binding.SUM,
        false);
  }

  public Formula times(Formula other) {
    if (magnitude.equals("1") || other.magnitude.equals("1")) {
      Formula kept = magnitude.equals("1") ? other : this;
      return new Formula(kept.magnitude, kept.binding, negative != other.negative);
    }
    return product("*", other);
  }

  public Formula over(Formula other) {
    return product("/", other);
  }

  public Formula power(Formula exponent) {
    return new Formula(atom() + "^" + exponent.atom(), Binding.POWER, false);
  }

  /** This as the argument of a function. */
  public Formula inside(String function) {
    return name(function + "(" + text() + ")");
  }

  /** A product on the right keeps its brackets, so that the order of rounding is kept too. */
  private Formula product(String sign, Formula other) {
    return new Formula(
        within(Binding.PRODUCT) + sign + other.within(Binding.POWER),
        Binding.PRODUCT,
        negative != other.negative);
  }

  private String within(Binding least) {
    return binding.compareTo(least) < 0 ? "(" + magnitude + ")" : magnitude;
  }

  private String atom() {
    return negative ? "(" + text() + ")" : within(Binding.ATOM);
  }
}
