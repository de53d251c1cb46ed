package org.hinfmin.numerics.small;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;

/**
 * A gain as a function of frequency, with the poles that shape it. It steps around poles that are
 * on the axis to rounding: whether those are seen at the output only the full system can tell.
 */
public final class GainCurve {
  /** A damping ratio that the eigenvalue solver cannot tell from zero. */
  private static final double ON_AXIS = 1e-12;

  /** At this relative distance, a pole whose residue is rounding error adds at most 1e-8. */
  private static final double CLEARANCE = 1e-8;

  /** Poles that get no points of their own make no peak narrower than this. */
  private static final double GRID_RATIO = 1.5;

  /** A resonance peaks at most about √2 times above the gain at its centre or beside it. */
  private static final double RESONANCE_SHARE = 0.5;

  /** Between points of that grid, no gain rises from below this share to the top. */
  private static final double HIGH_SHARE = 0.7;

  /** They part two maxima that are a fifth of a resonance's width apart. */
  private static final int SUBDIVISIONS = 8;

  private final DoubleUnaryOperator gain;
  private final List<Complex> poles;
  private final double[] axisFrequencies;
  private final Map<Double, Double> known = new HashMap<>();

  public GainCurve(DoubleUnaryOperator gain, List<Complex> poles) {
    this.gain = gain;
    this.poles = poles;
    this.axisFrequencies =
        poles.stream()
            .filter(pole -> Math.abs(pole.re()) < ON_AXIS * pole.im())
            .mapToDouble(Complex::im)
            .sorted()
            .toArray();
  }

  /** The positive frequencies in a band at which there is a pole on the axis. */
  public List<Double> axisPoles(Band band) {
    return Arrays.stream(axisFrequencies).filter(x -> band.clamp(x) == x).boxed().toList();
  }

  double gain(double frequency) {
    return known.computeIfAbsent(clear(frequency), gain::applyAsDouble);
  }

  /** The high local maxima in a finite band, highest first; hints are looked at as well. */
  public List<Peak> peaks(Band band, double... hints) {
    return maxima(resolvingGrid(band, hints), false);
  }

  /** The first of the peaks, which costs less. */
  public Peak highest(Band band, double... hints) {
    return maxima(resolvingGrid(band, hints), true).get(0);
  }

  private double[] resolvingGrid(Band band, double... hints) {
    double[] coarse = FrequencyGrid.of(poles, band, GRID_RATIO, pole -> false, hints);
    double[] gains = Arrays.stream(coarse).map(this::gain).toArray();
    double high = RESONANCE_SHARE * Arrays.stream(gains).max().orElseThrow();
    Predicate<Complex> matters =
        pole -> {
          int found = Arrays.binarySearch(coarse, pole.im());
          int index = found >= 0 ? found : -found - 1;
          return Arrays.stream(gains, Math.max(0, index - 1), Math.min(gains.length, index + 2))
              .anyMatch(x -> x >= high);
        };
    return FrequencyGrid.of(poles, band, GRID_RATIO, matters, hints);
  }

  /** Likewise with a much finer grid where the gain is high, for use without a level-set test. */
  public List<Peak> peaksOnFineGrid(Band band) {
    double[] grid = FrequencyGrid.of(poles, band, GRID_RATIO);
    double[] gains = Arrays.stream(grid).map(this::gain).toArray();
    double high = HIGH_SHARE * Arrays.stream(gains).max().orElseThrow();
    DoubleStream.Builder fine = DoubleStream.builder().add(grid[0]);
    for (int i = 1; i < grid.length; i++) {
      int parts = Math.max(gains[i - 1], gains[i]) >= high ? SUBDIVISIONS : 1;
      for (int part = parts - 1; part >= 0; part--) {
        fine.add(grid[i] - (grid[i] - grid[i - 1]) * part / parts);
      }
    }
    return maxima(FrequencyGrid.distinct(fine.build(), band), false);
  }

  private List<Peak> maxima(double[] grid, boolean onlyHighest) {
    return LocalMaxima.of(this::gain, grid, onlyHighest).stream()
        .map(peak -> new Peak(clear(peak.frequency()), peak.gain()))
        .toList();
  }

  private double clear(double frequency) {
    for (double pole : axisFrequencies) {
      if (Math.abs(frequency - pole) < CLEARANCE * pole) {
        return pole * (1 + CLEARANCE);
      }
    }
    return frequency;
  }
}
