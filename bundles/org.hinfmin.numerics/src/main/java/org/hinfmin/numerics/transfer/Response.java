package org.hinfmin.numerics.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.Directions;
import org.hinfmin.numerics.sparse.Side;

/** The transfer function of a sparse system at one point, with the states that gave it. */
public final class Response {
  private final Resolvent resolvent;
  private final FixedSystem system;
  private final Side narrow;
  private final List<Vector> states;

  /** Row j is the response to column j of the narrow port. */
  private final ComplexMatrix responses;

  /** The response without iterative refinement, which is enough to compare gains. */
  public static Response rough(Resolvent resolvent) {
    return new Response(resolvent, resolvent::solve);
  }

  public static Response accurate(Resolvent resolvent) {
    return new Response(resolvent, resolvent::solveAccurately);
  }

  private Response(Resolvent resolvent, BiFunction<Side, Vector, Vector> solver) {
    this.resolvent = resolvent;
    system = resolvent.system();
    narrow = system.narrowSide();
    int count = system.port(narrow).columns();
    states =
        IntStream.range(0, count)
            .mapToObj(j -> solver.apply(narrow, resolvent.load(narrow, Vector.unit(count, j))))
            .toList();
    responses = resolvent.feedthrough(narrow.opposite());
    for (int j = 0; j < states.size(); j++) {
      responses.row(j).add(Complex.real(1), resolvent.observe(narrow, states.get(j)));
    }
  }

  public Resolvent resolvent() {
    return resolvent;
  }

  /** H, with a row for each output. */
  public ComplexMatrix value() {
    return narrow == Side.INPUT ? responses.transpose() : responses.copy();
  }

  public double gain() {
    return SingularTriplet.largestValue(responses);
  }

  /**
   * The vectors that a basis needs to interpolate here. Both sides get equally many: the wider one
   * is multiplied by H or H*, as in Algorithm 1.
   */
  public List<Vector> block(Side side) {
    if (side == narrow) {
      return states.stream().map(state -> state.copy(false)).toList();
    }
    boolean square = responses.rows() == responses.columns();
    var block = new ArrayList<Vector>();
    for (int j = 0; j < states.size(); j++) {
      Vector mix = square ? Vector.unit(states.size(), j) : responses.row(j).conjugate();
      block.add(resolvent.drive(side, resolvent.isReal() ? new Vector(mix.re(), null) : mix));
    }
    return block;
  }

  public Directions directions() {
    return Directions.of(
        resolvent.shift().im(),
        value(),
        input -> resolvent.drive(Side.INPUT, input),
        output -> resolvent.drive(Side.OUTPUT, output));
  }

  /**
   * How much the gain can owe to the rounding of the matrices' entries, and of the angle of a
   * delay. At the top of a peak, this is also how much the peak's height can, however far the peak
   * may move.
   */
  public double uncertainty() {
    Directions worst = directions();
    Complex one = Complex.real(1);
    return new Uncertainty()
            .addOperator(
                Complex.real(-1), worst.costate(), system, resolvent.shift(), worst.state())
            .add(one, worst.costate(), system.port(Side.INPUT), resolvent.shift(), worst.input())
            .add(one, worst.state(), system.port(Side.OUTPUT), resolvent.shift(), worst.output())
            .ofRealPart()
        + worst.gain()
            * (resolvent.hasFailed()
                ? 1
                : Math.ulp(system.delay(worst.frequency()) * worst.frequency()));
  }

  /** Likewise for H as a whole, at this frequency. */
  public double uncertaintyOfValue() {
    Side wide = narrow.opposite();
    Vector signs = alternating(responses.columns());
    Vector other = resolvent.drive(wide, signs);

    double total = 0;
    for (int j = 0; j < states.size(); j++) {
      Vector left = narrow == Side.INPUT ? other : states.get(j);
      Vector right = narrow == Side.INPUT ? states.get(j) : other;
      Complex one = Complex.real(1);
      total =
          Math.hypot(
              total,
              new Uncertainty()
                  .addOperator(Complex.real(-1), left, system, resolvent.shift(), right)
                  .add(
                      one,
                      other,
                      system.port(narrow),
                      resolvent.shift(),
                      Vector.unit(states.size(), j))
                  .add(one, states.get(j), system.port(wide), resolvent.shift(), signs)
                  .ofValue());
    }
    return total;
  }

  private static Vector alternating(int length) {
    var signs = new Vector(new double[length], null);
    Arrays.setAll(signs.re(), i -> Integer.bitCount(i) % 2 == 0 ? 1 : -1);
    return signs;
  }

  /** How much H would typically change if every entry of E and A were rounded anew. */
  public double noise() {
    Side wide = narrow.opposite();
    double[] mine = Resolvent.squares(states);
    double[] others =
        Resolvent.squares(List.of(resolvent.drive(wide, alternating(responses.columns()))));
    double terms =
        narrow == Side.INPUT ? resolvent.termSize(others, mine) : resolvent.termSize(mine, others);
    return Math.ulp(1.0) * (terms + responses.frobenius());
  }
}
