package org.hinfmin.numerics.small;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.sparse.Weight;

/**
 * The transfer function C(s) K(s)⁻¹ B(s) + D(s) of a small system that may be complex and depend on
 * s in any way.
 */
public final class DenseTransfer implements SmallSystem {
  final DenseFunction k;
  final DenseFunction b;
  final DenseFunction c;
  final DenseFunction d;

  /** The parts of K that change with s. */
  final List<DenseFunction.Part> moving;

  /** The weights that are neither constant nor a constant times s. */
  private final List<Weight> nonlinear;

  public DenseTransfer(DenseFunction k, DenseFunction b, DenseFunction c, DenseFunction d) {
    this.k = k;
    this.b = b;
    this.c = c;
    this.d = d;
    moving = k.varying();
    nonlinear =
        Stream.of(k, b, c, d)
            .flatMap(each -> each.parts().stream())
            .map(DenseFunction.Part::weight)
            .filter(weight -> !weight.isLinear())
            .toList();
  }

  public int order() {
    return k.rows();
  }

  @Override
  public ComplexMatrix operator(Complex s) {
    return k.at(s);
  }

  @Override
  public ComplexMatrix slope(Complex s) {
    return k.weighted(weight -> weight.slope(s));
  }

  @Override
  public ComplexMatrix response(Complex s) {
    return Directions.response(new ComplexLu(k.at(s)), b.at(s), c.at(s), d.at(s));
  }

  @Override
  public Directions directions(double frequency) {
    Complex s = Complex.imaginary(frequency);
    return Directions.of(frequency, new ComplexLu(k.at(s)), b.at(s), c.at(s), d.at(s));
  }

  /** It is 0 where a coefficient is undefined, which only the full system can judge. */
  double gain(double frequency) {
    Complex s = Complex.imaginary(frequency);
    return gain(s, new ComplexLu(k.at(s)));
  }

  double gain(Complex s, ComplexLu factors) {
    double gain =
        SingularTriplet.largestValue(Directions.response(factors, b.at(s), c.at(s), d.at(s)));
    return Double.isFinite(gain) ? gain : 0;
  }

  @Override
  public PeakSearch prepare(double scale) {
    return nonlinear.isEmpty() ? new ComplexPencilPeaks(this, scale) : new SampledPeaks(this);
  }

  /** How fast all delays together can turn a part of the response. */
  public double delay(Complex s) {
    return Weight.delay(nonlinear, s);
  }

  /** Whether no coefficient has a pole or a branch point within about this distance. */
  boolean isAnalyticAround(Complex s, double distance) {
    return nonlinear.stream().allMatch(weight -> weight.isAnalyticAround(s, distance));
  }

  /** As in {@link Corners#highest}, or 1 if there is none. */
  double corner() {
    double corner =
        Corners.highest(
            nonlinear,
            k.parts().stream()
                .map(
                    part ->
                        new Corners.Sized(
                            part.weight(),
                            IntStream.range(0, order())
                                .mapToDouble(i -> part.matrix().row(i).norm())
                                .toArray()))
                .toList());
    return corner > 0 ? corner : 1;
  }
}
