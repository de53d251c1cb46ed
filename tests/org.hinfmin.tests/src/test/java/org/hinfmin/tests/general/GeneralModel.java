package org.hinfmin.tests.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.SystemBuilder;
import org.hinfmin.engine.SystemBuilder.Slot;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;

/**
 * A seeded sum of modes with delays, loss factors or complex poles. Its matrices are mixed by
 * rotations and scaled, so that no structure shows, and its gain is known in closed form.
 */
final class GeneralModel {
  enum Family {
    DELAY,
    HYSTERETIC,
    VISCOELASTIC,
    COMPLEX
  }

  private final Random random;
  private final Family family;
  private final double unit;
  private final List<Oscillator> modes = new ArrayList<>();
  private final ComplexMatrix inputs;
  private final ComplexMatrix outputs;
  private final ComplexMatrix feedthrough;

  /** Of the first input alone, so that it changes the gain if there are several. */
  private final Oscillator.Law deadTime;

  GeneralModel(long seed, Family family, int mostModes) {
    random = new Random(seed * 7919 + family.ordinal());
    random.nextDouble();
    this.family = family;
    unit = decades(-4, 6);
    List<Oscillator.Law> laws = Stream.generate(this::law).limit(1 + random.nextInt(3)).toList();
    int count = mostModes / 4 + 1 + random.nextInt(mostModes - mostModes / 4);
    boolean daring = random.nextInt(3) == 0;
    IntStream.range(0, count)
        .forEach(k -> modes.add(mode(laws.get(k % laws.size()), daring && k < 3)));
    inputs = port(count, 1 + random.nextInt(2));
    outputs = port(1 + random.nextInt(3), count);
    for (int k = 0; k < count; k++) {
      Oscillator mode = modes.get(k);
      // Resonances of about equal height compete.
      inputs
          .row(k)
          .scale(
              Math.abs(mode.stiffness().im()) * (family == Family.COMPLEX ? 0 : 1)
                  + (mode.mass() > 0
                      ? mode.damping() * Math.sqrt(mode.stiffness().abs())
                      : Math.abs(mode.stiffness().re()))
                  + 0.1 * Math.abs(mode.feedback()));
    }
    feedthrough =
        random.nextInt(4) == 0
            ? port(outputs.rows(), inputs.columns())
            : new ComplexMatrix(outputs.rows(), inputs.columns());
    deadTime =
        family == Family.DELAY && random.nextBoolean()
            ? Oscillator.Law.delay(decades(-1, 0.5) / unit)
            : Oscillator.Law.delay(0);
  }

  private double decades(double from, double to) {
    return Math.pow(10, from + (to - from) * random.nextDouble());
  }

  private Oscillator.Law law() {
    return family == Family.VISCOELASTIC
        ? Oscillator.Law.zener(decades(-3, 0) / unit, 0.3 + 0.6 * random.nextDouble())
        : Oscillator.Law.delay(decades(-1, 0.7) / unit);
  }

  private Oscillator mode(Oscillator.Law law, boolean daring) {
    double w = unit * decades(-1, 1.3);
    double ratio = decades(-5, -0.5);
    double share = (daring ? 3 : 0.95) * (2 * random.nextDouble() - 1);
    return switch (family) {
      case DELAY ->
          random.nextBoolean()
              ? new Oscillator(0, 1, Complex.real(w), share * w, law)
              : new Oscillator(
                  1, 2 * ratio * w, Complex.real(w * w), share * ratio * w * w * 1.9, law);
      case HYSTERETIC ->
          new Oscillator(
              1,
              random.nextBoolean() ? 0 : ratio * w,
              new Complex(1, 2 * ratio).times(w * w),
              0,
              Oscillator.Law.NONE);
      case VISCOELASTIC ->
          new Oscillator(1, 1e-5 * w, Complex.real(w * w), 0.1 * ratio * w * w, law);
      case COMPLEX ->
          new Oscillator(
              0,
              1,
              new Complex(daring ? -ratio : ratio, random.nextBoolean() ? 1 : -1).times(w),
              unit > 10 && !daring ? share * ratio * w : 0,
              law);
    };
  }

  private ComplexMatrix port(int rows, int columns) {
    var port = new ComplexMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        port.set(
            i,
            j,
            new Complex(
                random.nextGaussian(), family == Family.COMPLEX ? random.nextGaussian() : 0));
      }
    }
    return port;
  }

  /** Null where stability has no meaning. */
  Boolean stable() {
    return switch (family) {
      case DELAY -> modes.stream().allMatch(Oscillator::isStable);
      case HYSTERETIC -> null;
      case VISCOELASTIC -> true;
      case COMPLEX -> modes.stream().allMatch(mode -> mode.stiffness().re() > 0);
    };
  }

  double gain(double w) {
    ComplexMatrix h = feedthrough.copy();
    for (int k = 0; k < modes.size(); k++) {
      Complex response = modes.get(k).denominator(w).inverse();
      for (int i = 0; i < h.rows(); i++) {
        h.row(i).add(response.times(outputs.get(i, k)), inputs.row(k));
      }
    }
    for (int i = 0; i < h.rows(); i++) {
      Complex direct = feedthrough.get(i, 0);
      h.set(i, 0, h.get(i, 0).minus(direct).times(deadTime.onAxis().apply(w)).plus(direct));
    }
    return SingularTriplet.largestValue(h);
  }

  /**
   * The highest gain on a grid that closes in on every dip of every denominator, climbed to the
   * top.
   */
  double norm() {
    double top = modes.stream().mapToDouble(Oscillator::highest).max().orElseThrow();
    double[] even =
        DoubleStream.concat(
                IntStream.rangeClosed(0, 4000).mapToDouble(i -> top * i / 4000),
                IntStream.range(0, 2400).mapToDouble(i -> top * Math.pow(10, 4 - (i + 0.5) / 200)))
            .flatMap(w -> family == Family.COMPLEX ? DoubleStream.of(w, -w) : DoubleStream.of(w))
            .sorted()
            .distinct()
            .toArray();
    DoubleStream dips =
        modes.stream()
            .flatMapToDouble(mode -> crests(w -> -mode.denominator(w).abs(), even))
            .flatMap(
                w ->
                    IntStream.range(0, 80)
                        .mapToDouble(
                            i -> w * (1 + (i % 2 * 2 - 1) * Math.pow(10, -0.2 * (i / 2 + 1)))));
    double[] grid = DoubleStream.concat(Arrays.stream(even), dips).sorted().toArray();
    return Math.max(
        SingularTriplet.largestValue(feedthrough),
        DoubleStream.concat(DoubleStream.of(0), crests(this::gain, grid))
            .map(this::gain)
            .max()
            .orElseThrow());
  }

  private static DoubleStream crests(DoubleUnaryOperator curve, double[] grid) {
    double[] values = Arrays.stream(grid).map(curve).toArray();
    return IntStream.range(1, grid.length - 1)
        .filter(i -> values[i] > values[i - 1] && values[i] >= values[i + 1])
        .mapToDouble(
            i -> {
              double low = grid[i - 1];
              double high = grid[i + 1];
              for (int step = 0; step < 60; step++) {
                double left = low + 0.4 * (high - low);
                double right = low + 0.6 * (high - low);
                boolean rises = curve.applyAsDouble(left) < curve.applyAsDouble(right);
                low = rises ? left : low;
                high = rises ? high : right;
              }
              return (low + high) / 2;
            });
  }

  ParametricSystem system() {
    int order = modes.stream().mapToInt(mode -> mode.mass() > 0 ? 2 : 1).sum();
    var terms = new LinkedHashMap<String, DMatrixRMaj>();
    Function<String, DMatrixRMaj> term =
        text -> terms.computeIfAbsent(text, any -> new DMatrixRMaj(order, order));
    var b = new ComplexMatrix(order, inputs.columns());
    var c = new ComplexMatrix(outputs.rows(), order);
    int x = 0;
    for (int k = 0; k < modes.size(); k++) {
      Oscillator mode = modes.get(k);
      int v = mode.mass() > 0 ? x + 1 : x;
      // Velocities in units of the frequency keep the rotations from mixing unlike sizes.
      double w = v > x ? Math.sqrt(mode.stiffness().re()) : 1;
      term.apply("1").set(v, x, -mode.stiffness().re() / w);
      if (v > x) {
        term.apply("1").set(x, v, w);
        term.apply("1").set(v, v, -mode.damping());
      }
      if (!mode.stiffness().isReal()) {
        term.apply("i").set(v, x, -mode.stiffness().im() / w);
      }
      if (mode.feedback() != 0) {
        term.apply(mode.law().text()).set(v, x, -mode.feedback() / w);
      }
      b.row(v).add(Complex.real(1 / w), inputs.row(k));
      c.setColumn(x, outputs.transpose().row(k));
      x = v + 1;
    }
    return mixed(terms, b, c);
  }

  private ParametricSystem mixed(Map<String, DMatrixRMaj> terms, ComplexMatrix b, ComplexMatrix c) {
    ComplexMatrix left = rotations(b.rows());
    ComplexMatrix right = rotations(b.rows()).transpose();
    var builder = new SystemBuilder();
    add(builder, Slot.E, "1", left.times(right));
    terms.forEach(
        (text, matrix) ->
            add(builder, Slot.A, text, left.times(ComplexMatrix.of(matrix)).times(right)));
    ComplexMatrix driven = left.times(b);
    if (deadTime.delay() > 0) {
      var first = new ComplexMatrix(b.columns(), b.columns());
      first.set(0, 0, Complex.ONE);
      add(builder, Slot.B, deadTime.text(), driven.times(first));
      driven = driven.minus(driven.times(first));
    }
    add(builder, Slot.B, "1", driven);
    add(builder, Slot.C, "1", c.times(right));
    add(builder, Slot.D, "1", feedthrough);
    return family == Family.COMPLEX ? builder.build() : builder.build().withPositiveFrequencies();
  }

  private static void add(SystemBuilder builder, Slot slot, String text, ComplexMatrix matrix) {
    builder.add(slot, text, new DMatrixRMaj(matrix.re));
    if (matrix.minus(matrix.realPart()).frobenius() > 0) {
      builder.add(slot, "i*" + text, new DMatrixRMaj(matrix.im));
    }
  }

  /**
   * Two layers of rotations of neighbours, which keep a large system sparse, and a scale for each
   * row.
   */
  private ComplexMatrix rotations(int order) {
    ComplexMatrix product = ComplexMatrix.of(CommonOps_DDRM.identity(order));
    for (int layer = 0; layer < 2; layer++) {
      for (int i = layer; i + 1 < order; i += 2) {
        double angle = 2 * Math.PI * random.nextDouble();
        ComplexMatrix pair = product.block(i, i + 2, order);
        for (int k = 0; k < 2; k++) {
          product.row(i + k).scale(Math.cos(angle));
          product.row(i + k).add(Complex.real((1 - 2 * k) * Math.sin(angle)), pair.row(1 - k));
        }
      }
    }
    IntStream.range(0, order).forEach(i -> product.row(i).scale(decades(-2, 2)));
    return product;
  }
}
