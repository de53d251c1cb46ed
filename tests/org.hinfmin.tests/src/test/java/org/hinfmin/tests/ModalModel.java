package org.hinfmin.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.hinfmin.api.system.ParametricSystem;

/**
 * A seeded random system whose transfer function is known in closed form: a sum of second-order
 * modes plus a constant. It shares no code with the norm solvers. Its realization hides the modes
 * behind sparse mixing, scaling and algebraic states.
 */
final class ModalModel {
  /** A pole pair −decay ± i·frequency, where decay and frequency are affine in the parameters. */
  record Mode(double[] decay, double[] frequency, double[][] b, double[][] c) {}

  final List<Mode> modes = new ArrayList<>();
  final int inputs;
  final int outputs;
  final int parameters;
  final double[][] feedthrough;

  /** The sizes of nilpotent blocks. Each adds a constant, since only its first state is driven. */
  final List<Integer> algebraic = new ArrayList<>();

  final List<double[][]> algebraicPorts = new ArrayList<>();

  /** Drives the second state of the first nilpotent block, which makes the system improper. */
  double improper;

  /** Rows and columns are scaled by up to this many decades either way. */
  double scalingDecades;

  private final Random random;

  private ModalModel(Random random, int inputs, int outputs, int parameters) {
    this.random = random;
    this.inputs = inputs;
    this.outputs = outputs;
    this.parameters = parameters;
    feedthrough = new double[outputs][inputs];
  }

  /** Light damping, algebraic states, several ports, and scales that vary over twelve decades. */
  static ModalModel fixed(long seed, int fewestModes, int mostModes) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    var model = new ModalModel(random, 1 + random.nextInt(3), 1 + random.nextInt(3), 0);
    double timeScale = decades(random, -6, 6);
    double gain = decades(random, -6, 6);
    double spread = 0.5 + 4 * random.nextDouble();
    double lightest = -6 * random.nextDouble();
    boolean evenPeaks = random.nextBoolean();
    for (int k = fewestModes + random.nextInt(mostModes - fewestModes + 1); k > 0; k--) {
      double modulus = timeScale * decades(random, 0, spread);
      double damping = decades(random, lightest, 0);
      // With even peaks, the thinnest modes have the faintest tails and are the easiest to miss.
      double residue = gain * modulus * (evenPeaks ? damping : decades(random, -3, 0));
      model.addMode(
          new double[] {damping * modulus},
          new double[] {modulus * Math.sqrt(1 - damping * damping)},
          residue);
    }
    if (random.nextInt(3) == 0) {
      Arrays.stream(model.feedthrough)
          .forEach(row -> Arrays.setAll(row, j -> gain * random.nextGaussian()));
    }
    for (int blocks = random.nextBoolean() ? 0 : 1 + random.nextInt(4); blocks > 0; blocks--) {
      model.algebraic.add(1 + random.nextInt(3));
      model.algebraicPorts.add(
          new double[][] {
            model.gaussian(model.inputs, Math.sqrt(gain)),
            model.gaussian(model.outputs, Math.sqrt(gain))
          });
    }
    model.scalingDecades = random.nextBoolean() ? 0 : 6;
    return model;
  }

  /** Over the unit box, each parameter damps some modes, undamps others, and detunes them all. */
  static ModalModel parametric(long seed, int parameters, int count) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    return parametric(random, 1 + random.nextInt(3), 1 + random.nextInt(3), parameters, count);
  }

  static ModalModel parametric(Random random, int inputs, int outputs, int parameters, int count) {
    var model = new ModalModel(random, inputs, outputs, parameters);
    double timeScale = decades(random, -3, 3);
    double lightest = -0.5 - 2 * random.nextDouble();
    for (int k = 0; k < count; k++) {
      double modulus = timeScale * decades(random, 0, 2);
      double[] decay = new double[parameters + 1];
      double[] frequency = new double[parameters + 1];
      decay[0] = modulus * decades(random, lightest, -0.5);
      frequency[0] = modulus;
      for (int j = 1; j <= parameters; j++) {
        decay[j] = decay[0] * (random.nextBoolean() ? 2 : -0.8 / parameters) * random.nextDouble();
        frequency[j] = 0.1 * modulus * random.nextGaussian();
      }
      model.addMode(decay, frequency, decay[0] * decades(random, -1.5, 0));
    }
    return model;
  }

  private static double decades(Random random, double from, double to) {
    return Math.pow(10, from + (to - from) * random.nextDouble());
  }

  private void addMode(double[] decay, double[] frequency, double residue) {
    double size = Math.sqrt(residue);
    modes.add(
        new Mode(
            decay,
            frequency,
            new double[][] {gaussian(inputs, size), gaussian(inputs, size)},
            new double[][] {gaussian(outputs, size), gaussian(outputs, size)}));
  }

  private double[] gaussian(int length, double size) {
    return DoubleStream.generate(() -> size * random.nextGaussian()).limit(length).toArray();
  }

  private static double at(double[] affine, double[] point) {
    return affine[0]
        + IntStream.range(0, point.length).mapToDouble(j -> affine[j + 1] * point[j]).sum();
  }

  /** The largest singular value of H(iω), from the real matrix [Re H, −Im H; Im H, Re H]. */
  double gain(double[][] poles, double omega) {
    var h = new DMatrixRMaj(2 * outputs, 2 * inputs);
    for (int i = 0; i < outputs; i++) {
      for (int j = 0; j < inputs; j++) {
        double re = feedthrough[i][j];
        double im = 0;
        for (double[][] ports : algebraicPorts) {
          re -= ports[1][i] * ports[0][j];
        }
        for (int k = 0; k < poles.length && Double.isFinite(omega); k++) {
          Mode mode = modes.get(k);
          double a = poles[k][0];
          double w = poles[k][1];
          double along = mode.c[0][i] * mode.b[0][j] + mode.c[1][i] * mode.b[1][j];
          double across = mode.c[0][i] * mode.b[1][j] - mode.c[1][i] * mode.b[0][j];
          double x = a * a + (w - omega) * (w + omega);
          double y = 2 * a * omega;
          re += ((along * a + across * w) * x + along * omega * y) / (x * x + y * y);
          im += (along * omega * x - (along * a + across * w) * y) / (x * x + y * y);
        }
        h.set(i, j, re);
        h.set(outputs + i, inputs + j, re);
        h.set(outputs + i, j, im);
        h.set(i, inputs + j, -im);
      }
    }
    return Math.min(inputs, outputs) == 1
        ? NormOps_DDRM.normF(h) / Math.sqrt(2)
        : NormOps_DDRM.inducedP2(h);
  }

  /** The peak gain: a sweep that resolves every mode, with golden sections at its high points. */
  double norm(double... point) {
    double[][] poles =
        modes.stream()
            .map(mode -> new double[] {at(mode.decay, point), at(mode.frequency, point)})
            .toArray(double[][]::new);
    DoubleStream.Builder sweep = DoubleStream.builder().add(0);
    double[] moduli =
        Arrays.stream(poles).mapToDouble(pole -> Math.hypot(pole[0], pole[1])).sorted().toArray();
    DoubleStream.iterate(moduli[0] / 1e3, x -> x < moduli[moduli.length - 1] * 1e4, x -> x * 1.15)
        .forEach(sweep);
    for (double[] pole : poles) {
      DoubleStream.of(-8, -3, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 3, 8)
          .forEach(x -> sweep.add(Math.abs(pole[1] + x * pole[0])));
    }
    double[] grid = sweep.build().sorted().toArray();
    double[] gains = Arrays.stream(grid).map(omega -> gain(poles, omega)).toArray();
    double best =
        Math.max(gain(poles, Double.POSITIVE_INFINITY), Arrays.stream(gains).max().orElseThrow());
    for (int i = 1; i + 1 < grid.length; i++) {
      if (gains[i] >= Math.max(gains[i - 1], gains[i + 1]) && gains[i] > 0.9 * best) {
        best = Math.max(best, golden(omega -> gain(poles, omega), grid[i - 1], grid[i + 1]));
      }
    }
    return best;
  }

  private static double golden(DoubleUnaryOperator f, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < 35; step++) {
      double inset = 0.382 * (high - low);
      if (f.applyAsDouble(low + inset) > f.applyAsDouble(high - inset)) {
        high -= inset;
      } else {
        low += inset;
      }
    }
    return f.applyAsDouble((low + high) / 2);
  }

  ParametricSystem system() {
    return new Realization(this, random).system();
  }
}
