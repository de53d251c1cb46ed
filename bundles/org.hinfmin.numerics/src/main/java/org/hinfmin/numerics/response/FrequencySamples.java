package org.hinfmin.numerics.response;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.small.QuickResponse;

/** Values of a transfer function that lie close enough for straight lines between them. */
public final class FrequencySamples {
  /** An error counts against a channel's own size, down to this share of the channel's peak. */
  public static final double DEPTH = 1e-4;

  /** A channel this far under the highest is rounding error, whatever the units of its ports. */
  private static final double NOISE = 1e-13;

  /** Enough for a curve without resonances to look smooth over eight decades. */
  private static final int EVEN = 160;

  /** Neighbours that differ by more than this share get a sample between them. */
  private static final double STEP = 0.2;

  /** More than a screen has columns. */
  private static final int MOST = 1500;

  /** Each round halves a step, which finds the foot of a notch to a thousandth of that. */
  private static final int ROUNDS = 10;

  /** Where a resonance is sampled, in half widths from its middle. */
  private static final double[] ACROSS = {-1, -0.3, 0, 0.3, 1};

  private final QuickResponse response;
  private final TreeMap<Double, ComplexMatrix> values = new TreeMap<>();
  private final double[][] floors;

  /** Samples a band that is finite and clear of 0, with some frequencies among the samples. */
  public FrequencySamples(QuickResponse response, Band band, double... wanted) {
    this.response = response;
    double ratio = band.high() / band.low();
    IntStream.rangeClosed(0, EVEN)
        .forEach(k -> add(band.clamp(band.low() * Math.pow(ratio, (double) k / EVEN))));
    DoubleStream.concat(Arrays.stream(wanted), resonances())
        .filter(frequency -> band.clamp(frequency) == frequency)
        .forEach(this::add);
    if (values.isEmpty()) {
      throw new InputException("the system has no finite response at these values. Choose others.");
    }
    floors = floors();
    for (int round = 0; round < ROUNDS; round++) {
      refine();
    }
  }

  private DoubleStream resonances() {
    return (response.isPencil() ? response.poles() : List.<Complex>of())
        .stream()
            .filter(pole -> pole.im() > Math.abs(pole.re()))
            .flatMapToDouble(
                pole ->
                    Arrays.stream(ACROSS)
                        .map(x -> pole.im() + x * Math.abs(pole.re()))
                        .filter(any -> Math.abs(pole.re()) > NOISE * pole.im()));
  }

  private void add(double frequency) {
    ComplexMatrix value = response.at(Complex.imaginary(frequency));
    if (Double.isFinite(value.frobenius())) {
      values.put(frequency, value);
    }
  }

  private double[][] floors() {
    ComplexMatrix first = values.firstEntry().getValue();
    double highest = values.values().stream().mapToDouble(ComplexMatrix::frobenius).max().orElse(0);
    double[][] found = new double[first.rows()][first.columns()];
    for (ComplexMatrix value : values.values()) {
      for (int i = 0; i < found.length; i++) {
        for (int j = 0; j < found[i].length; j++) {
          found[i][j] =
              Math.max(
                  found[i][j], DEPTH * value.get(i, j).abs() + NOISE * highest + Double.MIN_NORMAL);
        }
      }
    }
    return found;
  }

  private void refine() {
    double[] known = frequencies();
    double[] steps = new double[known.length - 1];
    Arrays.setAll(steps, k -> difference(at(known[k]), at(known[k + 1])));
    IntStream.range(0, steps.length)
        .filter(k -> steps[k] > STEP)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -steps[k]))
        .limit(Math.max(0, MOST - known.length) / 2)
        .forEach(k -> add(Math.sqrt(known[k] * known[k + 1])));
  }

  public double[] frequencies() {
    return values.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  public ComplexMatrix at(double frequency) {
    ComplexMatrix known = values.get(frequency);
    return known != null ? known : response.at(Complex.imaginary(frequency));
  }

  /** The largest relative difference of a channel. */
  public double difference(ComplexMatrix reference, ComplexMatrix other) {
    double largest = 0;
    for (int i = 0; i < floors.length; i++) {
      for (int j = 0; j < floors[i].length; j++) {
        Complex exact = reference.get(i, j);
        largest =
            Math.max(
                largest, exact.minus(other.get(i, j)).abs() / Math.max(exact.abs(), floors[i][j]));
      }
    }
    return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
  }

  /** The largest entry of a value, each as a share of its channel's peak. */
  public double height(ComplexMatrix value) {
    double largest = 0;
    for (int i = 0; i < floors.length; i++) {
      for (int j = 0; j < floors[i].length; j++) {
        largest = Math.max(largest, DEPTH * value.get(i, j).abs() / floors[i][j]);
      }
    }
    return largest;
  }

  /** The frequencies at which that height has a local maximum, the highest first. */
  public List<Double> crests() {
    double[] known = frequencies();
    double[] heights = Arrays.stream(known).map(each -> height(at(each))).toArray();
    return IntStream.range(1, known.length - 1)
        .filter(k -> heights[k] > Math.max(heights[k - 1], heights[k + 1]))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -heights[k]))
        .map(k -> known[k])
        .toList();
  }
}
