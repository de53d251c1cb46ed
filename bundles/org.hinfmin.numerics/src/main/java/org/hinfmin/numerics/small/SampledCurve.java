package org.hinfmin.numerics.small;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;

/**
 * The peaks of a small general system in one band, by sampling. An {@link AxisWalk} resolves all
 * poles. Its steps that span several turns of a delay are then searched in the order of what they
 * could reach.
 */
public final class SampledCurve {
  /** A step of up to this many turns is resolved whole. A longer one is judged by its crests. */
  private static final int QUICK_TURNS = 8;

  /** Likewise in a thorough search, where it costs about 4000 samples. */
  private static final int THOROUGH_TURNS = 300;

  /**
   * The most steps of an optimizer's evaluation; a thorough search may take as long as the next.
   */
  private static final int QUICK_STEPS = 5000;

  /** As steps times the cube of the order, with some overhead for each: some seconds. */
  private static final double THOROUGH_WORK = 2e9;

  /** What the coefficients cost at each step, in the same units. */
  private static final double STEP_OVERHEAD = 10_000;

  /**
   * A crest is looked for over this share of those turns, which holds the beat of delays in a
   * simple ratio.
   */
  private static final double WINDOW_SHARE = 0.2;

  /** Enough to close in on a few maxima of the crests. Those of unrelated delays never settle. */
  private static final int MOST_CRESTS = 150;

  /** A ripple below this share of the gain is beyond any tolerance. */
  private static final double NEGLIGIBLE = 1e-10;

  /** Between resolving samples, a gain rises to at most the reciprocal of this share. */
  private static final double CONTENDER = 0.5;

  /** A band that is yet to be searched, with a gain that it is not expected to exceed. */
  private record Stretch(Band band, double ceiling) {}

  private final DenseTransfer system;
  private final Band band;
  private final AxisWalk walk;
  private final int wholeTurns;
  private final List<Peak> peaks = new ArrayList<>();
  private final List<Double> grid = new ArrayList<>();
  private final List<Band> open = new ArrayList<>();
  private final Map<Double, Double> crests = new HashMap<>();
  private final PriorityQueue<Stretch> stretches =
      new PriorityQueue<>(Comparator.comparingDouble(each -> -each.ceiling));
  private double level;

  private SampledCurve(
      DenseTransfer system, Band band, Probe.Care care, double floor, double... hints) {
    this.system = system;
    this.band = band;
    boolean quick = care == Probe.Care.QUICK;
    walk =
        new AxisWalk(
            system,
            care,
            quick
                ? QUICK_STEPS
                : (int) (THOROUGH_WORK / (Math.pow(system.order(), 3) + STEP_OVERHEAD)));
    wholeTurns = quick ? QUICK_TURNS : THOROUGH_TURNS;
    level = floor;
    List<AxisWalk.Step> steps = walk.through(band, false);
    steps.forEach(step -> grid.add(step.band().low()));
    grid.add(band.high());
    climb(steps, band, hints);
    queueRipples(steps);
    while (!stretches.isEmpty() && stretches.peek().ceiling > (1 + NEGLIGIBLE) * level) {
      search(stretches.remove());
    }
    peaks.sort(Peak.HIGHEST_FIRST);
  }

  /** For an optimizer, which can live with a rare miss. */
  static SampledCurve quick(DenseTransfer system, Band band, double... hints) {
    return new SampledCurve(system, band, Probe.Care.QUICK, 0, hints);
  }

  /** Searches with all care for peaks above a floor. */
  public static SampledCurve thorough(
      DenseTransfer system, Band band, double floor, double... hints) {
    return new SampledCurve(system, band, Probe.Care.THOROUGH, floor, hints);
  }

  /** The high local maxima, highest first. There is at least one. */
  public List<Peak> peaks() {
    return peaks;
  }

  /** Ascending frequencies that resolve the poles. */
  public List<Double> grid() {
    return grid;
  }

  public List<Double> axisPoles() {
    return walk.axisPoles();
  }

  /** The bands for which the budget did not suffice. */
  public List<Band> open() {
    return open;
  }

  /** The band around a frequency in which the gain has no other peak. */
  public Band around(double frequency) {
    int found = Collections.binarySearch(grid, frequency);
    int above = Math.max(1, Math.min(grid.size() - 1, found >= 0 ? found : -found - 1));
    double step = grid.size() < 2 ? 0 : grid.get(above) - grid.get(above - 1);
    double reach =
        2
            * Math.min(
                step, 2 * AxisWalk.RESOLVED_ANGLE / system.delay(Complex.imaginary(frequency)));
    return new Band(Math.max(0, frequency - reach), frequency + reach);
  }

  /** Climbs the crests of a walk, and returns the highest gain that it met. */
  private double climb(List<AxisWalk.Step> steps, Band walked, double... hints) {
    double reached = steps.isEmpty() ? walked.low() : steps.get(steps.size() - 1).band().high();
    if (reached < walked.high()) {
      open.add(new Band(reached, walked.high()));
    }
    var gains = new TreeMap<Double, Double>();
    steps.forEach(step -> gains.put(step.band().low(), step.gain()));
    DoubleStream.concat(
            DoubleStream.of(reached), Arrays.stream(hints).filter(x -> walked.clamp(x) == x))
        .forEach(x -> gains.putIfAbsent(x, system.gain(x)));
    double[] distinct = FrequencyGrid.distinct(gains.keySet().stream().mapToDouble(x -> x), walked);
    DoubleUnaryOperator gain =
        x -> walk.isBesidePole(x) ? 0 : gains.computeIfAbsent(x, system::gain);
    List<Peak> found =
        LocalMaxima.above(gain, FrequencyGrid.withEdgeProbes(distinct), CONTENDER * level);
    peaks.addAll(found);
    level = Math.max(level, found.get(0).gain());
    return found.get(0).gain();
  }

  /** The smooth part of a step's gain may rise above its ends by as much as it changes nearby. */
  private void queueRipples(List<AxisWalk.Step> steps) {
    for (int i = 0; i < steps.size(); i++) {
      AxisWalk.Step step = steps.get(i);
      double ripple = Math.max(step.ripple(), i + 1 < steps.size() ? steps.get(i + 1).ripple() : 0);
      if (step.ripple() > NEGLIGIBLE * level) {
        DoubleSummaryStatistics nearby =
            steps.subList(Math.max(0, i - 1), Math.min(steps.size(), i + 3)).stream()
                .mapToDouble(AxisWalk.Step::gain)
                .summaryStatistics();
        double top = Math.max(nearby.getMax(), system.gain(step.band().high()));
        stretches.add(new Stretch(step.band(), top + (top - nearby.getMin()) / 4 + ripple));
      }
    }
  }

  private void search(Stretch stretch) {
    double low = stretch.band.low();
    double high = stretch.band.high();
    if (system.delay(Complex.imaginary(high)) * (high - low) <= 2 * Math.PI * wholeTurns) {
      resolve(low, high);
      return;
    }
    if (crests.size() >= MOST_CRESTS) {
      open.add(stretch.band);
      return;
    }
    double middle = (low + high) / 2;
    double[] heights = {crest(low), crest(middle), crest(high)};
    double rise =
        Math.max(Math.abs(heights[1] - heights[0]), Math.abs(heights[2] - heights[1])) / 2;
    stretches.add(
        new Stretch(
            new Band(low, middle),
            Math.min(stretch.ceiling, Math.max(heights[0], heights[1]) + rise)));
    stretches.add(
        new Stretch(
            new Band(middle, high),
            Math.min(stretch.ceiling, Math.max(heights[1], heights[2]) + rise)));
  }

  private double crest(double frequency) {
    double width =
        WINDOW_SHARE * 2 * Math.PI * wholeTurns / system.delay(Complex.imaginary(frequency));
    double low = band.clamp(Math.min(frequency, band.high() - width));
    return crests.computeIfAbsent(frequency, any -> resolve(low, band.clamp(low + width)));
  }

  private double resolve(double low, double high) {
    var stretch = new Band(low, high);
    return climb(walk.through(stretch, true), stretch);
  }
}
