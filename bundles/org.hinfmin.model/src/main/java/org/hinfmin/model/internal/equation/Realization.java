package org.hinfmin.model.internal.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Interconnection;

/**
 * Gives transfer functions states, so that their poles are those of a pencil. The entries of a
 * column that have poles in common share one block in controllable canonical form.
 */
public final class Realization {
  private static final Scalar ONE = Scalar.constant(1);

  /** Some entries of one column, by their rows. */
  private record Block(int column, Map<Integer, Fraction> entries) {
    List<Fraction> fractions() {
      return List.copyOf(entries.values());
    }
  }

  private final ScalarMatrix e;
  private final ScalarMatrix a;
  private final ScalarMatrix b;
  private final ScalarMatrix c;
  private final ScalarMatrix d;
  private int first;

  private Realization(int order, int outputs, int inputs) {
    e = new ScalarMatrix(order, order);
    a = new ScalarMatrix(order, order);
    b = new ScalarMatrix(order, inputs);
    c = new ScalarMatrix(outputs, order);
    d = new ScalarMatrix(outputs, inputs);
  }

  /** The system of a matrix that is given by its rows, which are equally long. */
  public static ParametricSystem of(List<List<Fraction>> rows, List<Parameter> parameters) {
    if (!rows.stream().flatMap(List::stream).allMatch(Fraction::isProper)) {
      throw new InputException(
          "this has more zeros than poles, so its gain grows without limit. Add a fast pole, as in"
              + " 1/(0.001*s + 1).");
    }
    int inputs = rows.get(0).size();
    List<Block> blocks =
        IntStream.range(0, inputs).boxed().flatMap(j -> blocks(rows, j).stream()).toList();
    var made =
        new Realization(
            blocks.stream()
                .mapToInt(block -> Fraction.denominator(block.fractions()).size() - 1)
                .sum(),
            rows.size(),
            inputs);
    blocks.forEach(made::add);
    return new ParametricSystem(
        parameters, made.e.sum(), made.a.sum(), made.b.sum(), made.c.sum(), made.d.sum());
  }

  /** The diagonal filter with one weight for all of so many signals, or with one for each. */
  public static ParametricSystem ofWeights(
      List<Scalar> weights, int signals, List<Parameter> parameters) {
    if (weights.size() != 1 && weights.size() != signals) {
      throw new InputException(
          "there are "
              + weights.size()
              + " weights for "
              + signals
              + " signals. Give one for all, or one for each.");
    }
    return Interconnection.sideBySide(
        IntStream.range(0, signals)
            .mapToObj(i -> ofWeight(weights.get(i % weights.size()), parameters))
            .toList());
  }

  /** A weight needs no poles, so one that is not proper stays a function of s. */
  private static ParametricSystem ofWeight(Scalar weight, List<Parameter> parameters) {
    Fraction fraction = Fraction.of(weight, parameters.stream().map(Parameter::name).toList());
    if (fraction.isProper()) {
      return of(List.of(List.of(fraction)), parameters);
    }
    var made = new Realization(0, 1, 1);
    return new ParametricSystem(
        parameters,
        made.e.sum(),
        made.a.sum(),
        made.b.sum(),
        made.c.sum(),
        made.d.put(0, 0, 1, weight).sum());
  }

  private static List<Block> blocks(List<List<Fraction>> rows, int column) {
    var blocks = new ArrayList<Block>();
    for (int i = 0; i < rows.size(); i++) {
      Fraction entry = rows.get(i).get(column);
      var merged = new TreeMap<>(Map.of(i, entry));
      List<Block> kin =
          blocks.stream()
              .filter(block -> block.fractions().stream().anyMatch(entry::sharesPoleWith))
              .toList();
      kin.forEach(block -> merged.putAll(block.entries));
      blocks.removeAll(kin);
      blocks.add(new Block(column, merged));
    }
    return blocks;
  }

  /**
   * Each state is the derivative of the one before. The leading coefficient stays in E, since it
   * may be 0.
   */
  private void add(Block block) {
    List<Scalar> denominator = Fraction.denominator(block.fractions());
    int order = denominator.size() - 1;
    int last = first + order - 1;
    for (int k = 0; k < order; k++) {
      e.put(first + k, first + k, 1, k + 1 < order ? ONE : denominator.get(order));
      a.put(last, first + k, -1, denominator.get(k));
      if (k + 1 < order) {
        a.put(first + k, first + k + 1, 1, ONE);
      } else {
        b.put(last, block.column, 1, ONE);
      }
    }
    block.entries.forEach(
        (row, entry) ->
            addOutput(row, block.column, entry.numeratorAmong(block.fractions()), denominator));
    first += order;
  }

  private void addOutput(int row, int column, List<Scalar> numerator, List<Scalar> denominator) {
    int order = denominator.size() - 1;
    Scalar direct =
        numerator.size() > order
            ? Fraction.divided(numerator.get(order), denominator.get(order))
            : Scalar.constant(0);
    d.put(row, column, 1, direct);
    for (int k = 0; k < Math.min(order, numerator.size()); k++) {
      Scalar taken =
          Fraction.multiplied(Scalar.constant(-1), Fraction.multiplied(direct, denominator.get(k)));
      c.put(row, first + k, 1, Fraction.added(numerator.get(k), taken));
    }
  }
}
