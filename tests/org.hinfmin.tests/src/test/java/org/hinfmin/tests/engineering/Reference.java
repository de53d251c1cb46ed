package org.hinfmin.tests.engineering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.hinfmin.api.Band;
import org.hinfmin.tests.engineering.BandSolver.Number;

/** The gains and natural frequencies of the ideal model, which no rounding has touched. */
final class Reference {
  private static final int LANCZOS_STEPS = 16;

  private final Equations model;
  private final int[] place;
  private final int width;

  Reference(Equations model) {
    this.model = model;
    List<List<Integer>> neighbours =
        IntStream.range(0, model.size).<List<Integer>>mapToObj(i -> new ArrayList<>()).toList();
    Stream.of(model.mass, model.dampers, model.stiffness, model.link)
        .filter(Objects::nonNull)
        .forEach(matrix -> matrix.forEach((i, j, value) -> neighbours.get(i).add(j)));
    place = new int[model.size];
    Arrays.fill(place, -1);
    var queue = new ArrayList<Integer>();
    for (int root = 0, next = 0; root < place.length; root++) {
      enqueue(root, queue);
      while (next < queue.size()) {
        neighbours.get(queue.get(next++)).forEach(j -> enqueue(j, queue));
      }
    }
    width =
        IntStream.range(0, place.length)
            .flatMap(i -> neighbours.get(i).stream().mapToInt(j -> place[j] - place[i]))
            .max()
            .orElse(0);
  }

  private void enqueue(int unknown, List<Integer> queue) {
    if (place[unknown] < 0) {
      place[unknown] = queue.size();
      queue.add(unknown);
    }
  }

  double gain(double frequency) {
    var s = new Number(Quad.ZERO, Quad.of(frequency));
    var solver =
        new BandSolver(place, width)
            .add(s.times(s.plus(Number.of(model.alpha))), model.mass)
            .add(s, model.dampers)
            .add(Number.of(1).plus(s.times(Quad.of(model.beta))), model.stiffness);
    if (model.link != null) {
      solver.add(
          Number.of(model.linkStiffness).plus(s.times(Quad.of(model.linkDamping))), model.link);
    }
    double[] load = new double[model.size];
    model.input.forEach((i, value) -> load[i] = value);
    Number[] x = solver.factor().solve(load);
    return (model.velocityOutput ? frequency : 1)
        * model.output.entrySet().stream()
            .map(entry -> x[entry.getKey()].times(Quad.of(entry.getValue())))
            .reduce(Number.ZERO, Number::plus)
            .abs();
  }

  /** The local maximum of the gain that is reached uphill from a frequency, within a band. */
  double climb(double frequency, Band band) {
    var gains = new TreeMap<Double, Double>();
    DoubleUnaryOperator at = x -> gains.computeIfAbsent(band.clamp(x), this::gain);
    double top = band.clamp(frequency);
    for (double step = 1e-7; step < 10; step *= 4) {
      double from = top;
      top =
          DoubleStream.of(from * (1 + step), from / (1 + step))
              .map(band::clamp)
              .filter(x -> at.applyAsDouble(x) > at.applyAsDouble(from))
              .findFirst()
              .orElse(from);
      if (top == from) {
        break;
      }
    }
    for (int step = 0;
        step < 30 && gains.lowerKey(top) != null && gains.higherKey(top) != null;
        step++) {
      double a = gains.lowerKey(top) - top;
      double b = gains.higherKey(top) - top;
      double left = Math.pow(gains.get(top) / gains.lowerEntry(top).getValue(), 2) - 1;
      double right = Math.pow(gains.get(top) / gains.higherEntry(top).getValue(), 2) - 1;
      double vertex = (left * b * b - right * a * a) / (2 * (left * b - right * a));
      if (!(Math.max(left, right) * Math.pow(vertex / (b - a), 2) > 1e-13)) {
        break;
      }
      at.applyAsDouble(top + vertex);
      top = Collections.max(gains.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
    return Collections.max(gains.values());
  }

  /** The lowest undamped frequencies above 0, by Lanczos's method about a shift below them. */
  double[] naturalFrequencies(double shift) {
    var solver =
        new BandSolver(place, width)
            .add(Number.of(shift * shift), model.mass)
            .add(Number.of(1), model.stiffness);
    if (model.link != null) {
      solver.add(Number.of(model.linkStiffness), model.link);
    }
    solver.factor();
    UnaryOperator<double[]> step =
        x ->
            Arrays.stream(solver.solve(timesMass(x)))
                .mapToDouble(entry -> entry.re().high())
                .toArray();
    var basis = new ArrayList<double[]>();
    var projected = new DMatrixRMaj(LANCZOS_STEPS, LANCZOS_STEPS);
    double[] x = step.apply(new Random(0).doubles(model.size, -1, 1).toArray());
    for (int k = 0; k < LANCZOS_STEPS; k++) {
      double length = Math.sqrt(dot(x, timesMass(x)));
      basis.add(Arrays.stream(x).map(entry -> length > 0 ? entry / length : 0).toArray());
      x = step.apply(basis.get(k));
      for (int j = 0; j < 2 * (k + 1); j++) {
        double[] earlier = basis.get(j % (k + 1));
        double weight = dot(earlier, timesMass(x));
        for (int i = 0; i < x.length; i++) {
          x[i] -= weight * earlier[i];
        }
        if (j <= k) {
          projected.set(j, k, weight);
          projected.set(k, j, weight);
        }
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(LANCZOS_STEPS, false, true);
    eigen.decompose(projected);
    return IntStream.range(0, LANCZOS_STEPS)
        .mapToDouble(i -> Math.sqrt(1 / eigen.getEigenvalue(i).real - shift * shift))
        .filter(frequency -> frequency > 1e-3 * shift && Double.isFinite(frequency))
        .sorted()
        .limit(6)
        .toArray();
  }

  /** The frequency below which the worst rounding of the stiffness could outweigh the mass. */
  double roundingFloor() {
    double[] sums = new double[2];
    model.stiffness.forEach((i, j, value) -> sums[0] += i == j ? 0 : Math.abs(value.high()));
    model.mass.forEach((i, j, value) -> sums[1] += i == j ? value.high() : 0);
    return Math.sqrt(Math.ulp(1.0) * sums[0] / sums[1]);
  }

  private double[] timesMass(double[] x) {
    double[] product = new double[x.length];
    model.mass.forEach((i, j, value) -> product[i] += value.high() * x[j]);
    return product;
  }

  private static double dot(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
  }
}
