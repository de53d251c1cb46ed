package org.hinfmin.engine.internal.goals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Margins;
import org.hinfmin.model.Blocks;
import org.hinfmin.model.Controller;
import org.hinfmin.model.Interconnection;
import org.hinfmin.numerics.small.DenseTransfer;
import org.hinfmin.numerics.small.FrequencyGrid;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.small.SmallSystem;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The margins of a stable loop at one control. They are read from T = L/(1 + L), which has the
 * closed loop's poles: |L| is 1 where Re T is ½, and where T is real, the factor 1 − 1/T puts a
 * pole on the axis.
 */
public final class LoopMargins {
  /** A loop whose gain may rise or fall by more has no margin in that direction. */
  private static final double BOUNDLESS = 1e6;

  /** Samples lie so close that T and 1 − T change by at most this share between them. */
  private static final double STEP = 0.25;

  /** The ratio of neighbours in the first grid. */
  private static final double GRID_RATIO = 1.3;

  /** Enough for thousands of turns of a delay. */
  private static final int MOST_SAMPLES = 50_000;

  /** The reduced model is made this accurate at each crossing. */
  private static final double ACCURACY = 1e-8;

  /** Each round gains several digits. */
  private static final int MOST_ROUNDS = 12;

  /** The first samples of a large plant lie this factor apart. */
  private static final double FIRST_RATIO = 30;

  private final SmallSystem dense;
  private int samples;
  private double gain = Double.POSITIVE_INFINITY;
  private double gainFrequency = Double.NaN;
  private double lowerGain;
  private double lowerFrequency = Double.NaN;
  private double phase = Double.POSITIVE_INFINITY;
  private double phaseFrequency = Double.NaN;

  private LoopMargins(SharedModel model, double[] point) {
    PeakSearch search = model.denseAt(point);
    dense = search.system();
    double[] grid = FrequencyGrid.of(search.poles(), model.goal(0).band(), GRID_RATIO);
    for (int i = 1; i < grid.length; i++) {
      scan(grid[i - 1], at(grid[i - 1]), grid[i], at(grid[i]));
    }
    noteEnd(0, at(grid[0]));
    noteEnd(Double.POSITIVE_INFINITY, at(grid[grid.length - 1]));
  }

  /** The loop from a disturbance at one control to that control, which is −T. */
  public static ParametricSystem brokenAt(Feedback loop, int control) {
    ParametricSystem plant = loop.plant().orElseThrow();
    int m = loop.d().rows();
    int p = loop.d().columns();
    List<Integer> controls = Controller.range(plant.inputs() - m, plant.inputs());
    ParametricSystem inner =
        Interconnection.select(
            plant,
            Stream.concat(Stream.of(controls.get(control)), controls.stream()).toList(),
            Controller.range(plant.outputs() - p, plant.outputs()));
    return Controller.of(loop)
        .close(
            Interconnection.like(
                inner,
                inner.e(),
                inner.a(),
                inner.b(),
                new Blocks(p + 1, inner.order()).add(1, 0, 1, inner.c()).sum(),
                new Blocks(p + 1, m + 1)
                    .add(0, control + 1, 1, AffineMatrix.identity(1))
                    .add(1, 0, 1, inner.d())
                    .sum()));
  }

  /** The margins of such a loop in continuous time. */
  public static Margins of(ParametricSystem broken, double[] point, Run run) {
    Band dynamics = run.normSolver().dynamicRange(broken, point, run).orElse(new Band(1, 1));
    double[] first =
        DoubleStream.iterate(dynamics.low(), x -> x <= dynamics.high(), x -> FIRST_RATIO * x)
            .toArray();
    SharedModel model =
        GoalSolver.model(broken, List.of(new Goal("").withBand(Band.ALL)), point, first, run);
    model.refine(0, point, ACCURACY);
    for (int round = 1; ; round++) {
      var found = new LoopMargins(model, point);
      int order = model.order();
      model.interpolate(
          point,
          Stream.of(found.gainFrequency, found.lowerFrequency, found.phaseFrequency)
              .filter(Double::isFinite)
              .toList(),
          ACCURACY);
      if (model.order() == order || round == MOST_ROUNDS) {
        return new Margins(
            found.gain, found.gainFrequency, found.lowerGain, found.phase, found.phaseFrequency);
      }
    }
  }

  private Complex at(double frequency) {
    Checkpoint.pass();
    samples++;
    return dense.response(Complex.imaginary(frequency)).get(0, 0).times(-1);
  }

  private void scan(double low, Complex left, double high, Complex right) {
    // So small a T can neither cross over nor narrow the gain margin.
    if (Math.max(left.abs(), right.abs()) < STEP / Math.min(gain, BOUNDLESS)) {
      return;
    }
    double middle = (low + high) / 2;
    double delay =
        dense instanceof DenseTransfer general ? general.delay(Complex.imaginary(high)) : 0;
    double size = Math.min(left.abs(), Math.max(1 / BOUNDLESS, Complex.ONE.minus(left).abs()));
    boolean coarse = left.minus(right).abs() > STEP * size || delay * (high - low) > STEP;
    if (coarse && high - low > ACCURACY * high && samples < MOST_SAMPLES) {
      Complex between = at(middle);
      scan(low, left, middle, between);
      scan(middle, between, high, right);
      return;
    }
    if (left.im() * right.im() < 0) {
      double frequency = root(low, high, Complex::im);
      noteGain(frequency, at(frequency).re());
    }
    if ((left.re() - 0.5) * (right.re() - 0.5) < 0) {
      double frequency = root(low, high, t -> t.re() - 0.5);
      Complex t = at(frequency);
      double turn = 180 - Math.toDegrees(Math.abs(t.times(Complex.ONE.minus(t).inverse()).arg()));
      phaseFrequency = turn < phase ? frequency : phaseFrequency;
      phase = Math.min(phase, turn);
    }
  }

  private double root(double from, double to, ToDoubleFunction<Complex> part) {
    boolean positive = part.applyAsDouble(at(from)) > 0;
    double low = from;
    double high = to;
    for (double middle = (low + high) / 2;
        middle > low && middle < high;
        middle = (low + high) / 2) {
      boolean before = (part.applyAsDouble(at(middle)) > 0) == positive;
      low = before ? middle : low;
      high = before ? high : middle;
    }
    return low;
  }

  /** At both ends of the axis T is real, unless a delay keeps it turning. */
  private void noteEnd(double frequency, Complex t) {
    if (Math.abs(t.im()) < STEP * Math.abs(t.re())) {
      noteGain(frequency, t.re());
    }
  }

  private void noteGain(double frequency, double t) {
    double factor = 1 - 1 / t;
    if (factor > 1 && factor < Math.min(gain, BOUNDLESS)) {
      gain = factor;
      gainFrequency = frequency;
    } else if (factor < 1 && factor > Math.max(lowerGain, 1 / BOUNDLESS)) {
      lowerGain = factor;
      lowerFrequency = frequency;
    }
  }
}
