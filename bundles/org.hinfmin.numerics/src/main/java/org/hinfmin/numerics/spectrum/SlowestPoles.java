package org.hinfmin.numerics.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Basis;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.ShiftedModel;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.sparse.SparseProducts;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;

/**
 * The poles of a real pencil that are nearest to 0, each with its part in the gain at one
 * frequency.
 */
public final class SlowestPoles {
  /**
   * So many random starts find a pole of up to that multiplicity, as a round or square section has.
   */
  private static final int RANDOM_STARTS = 3;

  /** Poles have converged when one more stage moves them by less than this share. */
  private static final double SETTLED = 1e-8;

  /** Poles that are closer than this share are one multiple pole, whose part is shared evenly. */
  private static final double MULTIPLE = 1e-6;

  /** Each stage has this many times the vectors of the last. */
  private static final double GROWTH = 1.4;

  /** Beyond this many vectors, the dense work takes minutes. */
  private static final int MOST_VECTORS = 1000;

  /** A vector that orthogonalization shrinks by this factor was in the span already. */
  private static final double DEPENDENT = 1e-13;

  /** A residue is the mean over so many points, on a circle a third of the way to the next pole. */
  private static final int CIRCLE = 16;

  /** Rounding splits a double pole at 0 by far less than this share of the shift. */
  private static final double SPLIT = 1e-5;

  /** With poles at 0, the shift lies this many times their resolution to the right. */
  private static final double CLEAR = 30;

  /**
   * A real pole, or the upper one of a pair.
   *
   * @param share the part that it has in the gain, with its conjugate; NaN if there is no finite
   *     gain
   */
  public record Part(Complex pole, double share) {}

  private final Resolvent resolvent;
  private final double resolution;
  private final double horizon;
  private final Basis basis = Basis.orthogonal();
  private final List<double[]> images = new ArrayList<>();
  private final List<double[]> starts = new ArrayList<>();
  private final List<double[]> sensors = new ArrayList<>();

  private SlowestPoles(FixedSystem system, FrequencyRange range, Optional<SingularTriplet> worst) {
    resolution = range.singularOrigin().map(SingularOrigin::resolution).orElse(0.0);
    horizon = range.poleBound();
    double shift =
        resolution > 0
            ? Math.min(range.scale(), Math.max(CLEAR * resolution, MULTIPLE * range.scale()))
            : 0;
    resolvent = system.factor(Complex.real(shift)).orElseThrow(SingularPencilException::new);
    Vector input =
        worst
            .map(SingularTriplet::right)
            .orElse(Vector.zero(system.port(Side.INPUT).columns(), true))
            .copy(true);
    Vector output =
        worst
            .map(triplet -> triplet.left().conjugate())
            .orElse(Vector.zero(system.port(Side.OUTPUT).columns(), true))
            .copy(true);
    input
        .parts()
        .forEach(
            part ->
                starts.add(
                    basis
                        .extend(resolvent.drive(Side.INPUT, new Vector(part, null)), DEPENDENT)
                        .re()));
    output
        .parts()
        .forEach(part -> sensors.add(SparseProducts.times(system.realPort(Side.OUTPUT), part)));
    for (int seed = 0; seed < RANDOM_STARTS; seed++) {
      basis.extend(resolvent.advance(Side.INPUT, Vector.random(system.order(), seed)), DEPENDENT);
    }
  }

  /** Up to so many, the slowest first. The frequency may be NaN. */
  public static List<Part> of(FixedSystem system, int count, double frequency) {
    var range = new FrequencyRange(system.sketched());
    Optional<SingularTriplet> worst =
        Double.isNaN(frequency)
            ? Optional.empty()
            : system.leading(range.within(Band.ALL).clamp(frequency), 1, 0).stream().findFirst();
    var parts = new ArrayList<Part>();
    int atZero =
        range.singularOrigin().map(origin -> Math.max(1, origin.rigidBodyModes())).orElse(0);
    IntStream.range(0, atZero).forEach(any -> parts.add(new Part(Complex.ZERO, Double.NaN)));
    if (count > atZero) {
      parts.addAll(
          new SlowestPoles(system, range, worst)
              .converge(
                  count - atZero,
                  range.within(Band.ALL).clamp(frequency),
                  worst.map(SingularTriplet::value).orElse(Double.NaN)));
    }
    return parts.subList(0, Math.min(count, parts.size()));
  }

  private List<Part> converge(int count, double frequency, double gain) {
    List<Complex> before = List.of();
    for (double goal = 4.0 * (count + basis.size()); ; goal *= GROWTH) {
      while (images.size() < Math.min(goal, basis.size())) {
        images.add(
            basis
                .extend(
                    resolvent.advance(Side.INPUT, basis.vectors().get(images.size())), DEPENDENT)
                .re());
      }
      if (images.isEmpty()) {
        return List.of();
      }
      ShiftedModel model = model();
      List<Complex> poles =
          model.poles().stream()
              .filter(
                  pole ->
                      pole.im() > -MULTIPLE * pole.abs()
                          && pole.abs() > Math.max(resolution, SPLIT * resolvent.shift().re())
                          && pole.abs() <= horizon)
              .sorted(Comparator.comparingDouble(Complex::abs))
              .limit(count)
              .toList();
      List<Complex> earlier = before;
      List<Complex> settled =
          images.size() == basis.size()
              ? poles
              : poles.stream()
                  .takeWhile(
                      pole ->
                          earlier.stream()
                              .anyMatch(old -> old.minus(pole).abs() <= SETTLED * pole.abs()))
                  .toList();
      if (settled.size() == count || images.size() == basis.size() || goal > MOST_VECTORS) {
        return settled.stream()
            .map(pole -> new Part(withoutNoise(pole), part(model, pole, frequency) / gain))
            .toList();
      }
      before = poles;
    }
  }

  /**
   * So that an undamped mode does not show a tiny negative damping, nor a real pole a frequency.
   */
  private static Complex withoutNoise(Complex pole) {
    return new Complex(
        Math.abs(pole.re()) > SETTLED * pole.abs() ? pole.re() : 0,
        Math.abs(pole.im()) > MULTIPLE * pole.abs() ? pole.im() : 0);
  }

  /** The response from the worst input to the worst output, on the basis. */
  private ShiftedModel model() {
    int size = images.size();
    var projected = new ComplexMatrix(size, size);
    var input = new ComplexMatrix(size, 1);
    var output = new ComplexMatrix(1, size);
    for (int j = 0; j < size; j++) {
      projected.setColumn(j, new Vector(Arrays.copyOf(images.get(j), size), null));
      output.set(
          0,
          j,
          new Complex(
              Columns.dot(sensors.get(0), basis.columns().get(j)),
              Columns.dot(sensors.get(1), basis.columns().get(j))));
    }
    input.setColumn(
        0, new Vector(Arrays.copyOf(starts.get(0), size), Arrays.copyOf(starts.get(1), size)));
    return ShiftedModel.of(resolvent.shift(), projected, input, output, new ComplexMatrix(1, 1));
  }

  private static double part(ShiftedModel model, Complex pole, double frequency) {
    double near = MULTIPLE * pole.abs();
    long multiplicity =
        model.poles().stream().filter(other -> other.minus(pole).abs() <= near).count();
    double radius =
        model.poles().stream()
                .mapToDouble(other -> other.minus(pole).abs())
                .filter(distance -> distance > near)
                .reduce(pole.abs(), Math::min)
            / 3;
    double sum = 0;
    for (Complex centre :
        Math.abs(pole.im()) > near ? List.of(pole, pole.conjugate()) : List.of(pole)) {
      Complex residue = Complex.ZERO;
      for (int k = 0; k < CIRCLE; k++) {
        double angle = 2 * Math.PI * (k + 0.5) / CIRCLE;
        Complex offset = new Complex(Math.cos(angle), Math.sin(angle)).times(radius);
        residue =
            residue.plus(
                model.valueAt(centre.plus(offset)).get(0, 0).times(offset).times(1.0 / CIRCLE));
      }
      sum += residue.times(Complex.imaginary(frequency).minus(centre).inverse()).re();
    }
    return sum / (double) multiplicity;
  }
}
