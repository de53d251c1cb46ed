package org.hinfmin.engine.internal.domain;

import java.util.ArrayList;
import java.util.Objects;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Pole;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.model.Blocks;

/**
 * Maps the unit circle onto the imaginary axis by z = (1 + s)/(1 − s). Then zEx = Ax + Bu becomes
 * s(E + A)x + sBw = (A − E)x + Bw with extra states w = u, which is as sparse and as affine. An
 * equation without a term in E is left as it is, since it would gain a false pole at s = 1.
 */
record DiscreteTime(ParametricSystem system, double sampleTime) implements TimeDomain {
  /** An eigenvalue this near to s = 1 is z = ∞, which comes from a singular E and is no pole. */
  private static final double AT_INFINITY = 1e-5;

  /** The most that a decay margin may ask of one step, as the logarithm of 1/|z|. */
  private static final double LARGEST_DECAY = 10;

  @Override
  public ParametricSystem continuousSystem() {
    int n = system.order();
    int size = n + system.inputs();
    AffineMatrix identity = AffineMatrix.identity(system.inputs());
    var image =
        new ParametricSystem(
            system.parameters(),
            new Blocks(size, size)
                .add(0, 0, 1, system.e())
                .add(0, 0, 1, dynamicRows(system.a()))
                .add(0, n, 1, dynamicRows(system.b()))
                .sum(),
            new Blocks(size, size)
                .add(0, 0, 1, system.a())
                .add(0, 0, -1, system.e())
                .add(0, n, 1, system.b())
                .add(n, n, -1, identity)
                .sum(),
            new Blocks(size, system.inputs()).add(n, 0, 1, identity).sum(),
            new Blocks(system.outputs(), size).add(0, 0, 1, system.c()).sum(),
            system.d());
    return system.feedback().map(image::withFeedback).orElse(image);
  }

  private AffineMatrix dynamicRows(AffineMatrix matrix) {
    double[] dynamic = new double[system.order()];
    for (Term term : system.e().terms()) {
      DMatrixSparseCSC e = term.matrix();
      for (int p = 0; p < e.nz_length; p++) {
        dynamic[e.nz_rows[p]] = e.nz_values[p] != 0 ? 1 : dynamic[e.nz_rows[p]];
      }
    }
    var terms = new ArrayList<Term>();
    for (Term term : matrix.terms()) {
      DMatrixSparseCSC kept = term.matrix().copy();
      CommonOps_DSCC.multRows(dynamic, 0, kept);
      CommonOps_DSCC.removeZeros(kept, 0);
      terms.add(new Term(term.coefficient(), kept));
    }
    return new AffineMatrix(matrix.rows(), matrix.columns(), terms);
  }

  @Override
  public Options continuousOptions(Options options) {
    if (options.get(RunOptions.DECAY_MARGIN) * sampleTime > LARGEST_DECAY) {
      throw new InputException(
          "the decay margin asks for poles nearer to 0 than can be told from it. Give at most "
              + LARGEST_DECAY / sampleTime
              + ".");
    }
    Band band = options.get(RunOptions.BAND);
    if (band.low() >= Math.PI / sampleTime) {
      throw new InputException(
          "the band begins at or above the Nyquist frequency, "
              + Math.PI / sampleTime
              + " rad/s. Begin it lower.");
    }
    return options.with(
        RunOptions.BAND,
        new Band(continuousFrequency(band.low()), continuousFrequency(band.high())));
  }

  @Override
  public double continuousFrequency(double frequency) {
    return frequency >= Math.PI / sampleTime
        ? Double.POSITIVE_INFINITY
        : Math.tan(frequency * sampleTime / 2);
  }

  @Override
  public Peak original(Peak peak) {
    return new Peak(originalFrequency(peak.frequency()), peak.gain());
  }

  private double originalFrequency(double frequency) {
    return 2 * Math.atan(frequency) / sampleTime;
  }

  @Override
  public PeakGain original(PeakGain norm) {
    boolean atNyquist =
        Double.isInfinite(norm.gain()) && Double.isInfinite(norm.peak().frequency());
    return new PeakGain(
        original(norm.peak()),
        norm.rivals().stream().map(this::original).toList(),
        norm.complete(),
        atNyquist
            ? "a pole lies at z = -1, to rounding, and the gain grows towards it"
            : norm.check(),
        norm.warnings(),
        norm.error(),
        norm.unresolved().stream()
            .map(band -> new Band(originalFrequency(band.low()), originalFrequency(band.high())))
            .toList(),
        norm.bound());
  }

  @Override
  public Pole continuousPole(Pole z) {
    double squared =
        Math.max(Math.pow(Math.hypot(z.real() + 1, z.imaginary()), 2), Double.MIN_NORMAL);
    double real = z.real() * z.real() + z.imaginary() * z.imaginary() - 1;
    return z.real() == -1 && z.imaginary() == 0
        ? new Pole(1 / Math.ulp(1.0), 0)
        : new Pole(real / squared, 2 * z.imaginary() / squared);
  }

  /** The pole log z / T. */
  @Override
  public Pole inOwnPlane(Pole pole) {
    var s = new Complex(pole.real(), pole.imaginary());
    return new Pole(
        growth(pole).value(),
        Complex.ONE.plus(s).times(Complex.ONE.minus(s).inverse()).arg() / sampleTime);
  }

  /** The rate log |z| / T. */
  @Override
  public PoleLimit.Excess growth(Pole s) {
    double above = Math.pow(Math.hypot(1 + s.real(), s.imaginary()), 2) + Double.MIN_NORMAL;
    double below = Math.pow(Math.hypot(1 - s.real(), s.imaginary()), 2) + Double.MIN_NORMAL;
    return new PoleLimit.Excess(
        Math.log1p(Math.max(4 * s.real() / below, Math.nextUp(-1.0))) / (2 * sampleTime),
        ((1 + s.real()) / above + (1 - s.real()) / below) / sampleTime,
        s.imaginary() * (1 / above - 1 / below) / sampleTime);
  }

  /** A pole at z = −1 goes to s = ∞ and is lost, so the mirrored system is checked as well. */
  @Override
  public Stability stability(double[] point, double margin, Run run) {
    double stretch = Math.exp(margin * sampleTime);
    Stability direct = stretchedStability(stretch, point, run);
    return Objects.equals(direct.stable(), true)
        ? stretchedStability(-stretch, point, run)
        : direct;
  }

  /** Whether factor · z lies inside the unit circle for every pole z. */
  private Stability stretchedStability(double factor, double[] point, Run run) {
    int n = system.order();
    var pencil =
        new ParametricSystem(
            system.parameters(),
            new Blocks(n, n)
                .add(0, 0, 1, system.e())
                .add(0, 0, factor, dynamicRows(system.a()))
                .sum(),
            new Blocks(n, n).add(0, 0, factor, system.a()).add(0, 0, -1, system.e()).sum(),
            system.b(),
            system.c(),
            system.d());
    Stability found = run.normSolver().stability(pencil, point, run);
    Pole s = found.pole();
    if (s == null) {
      return found;
    }
    double distance = Math.hypot(1 - s.real(), s.imaginary());
    if (distance < AT_INFINITY) {
      return Stability.undecided(
          "E is singular in a way that the check does not handle in discrete time");
    }
    double real = 1 - s.real() * s.real() - s.imaginary() * s.imaginary();
    double divisor = factor * distance * distance;
    return Stability.refuted(
        new Pole(real / divisor, Math.abs(2 * s.imaginary() / divisor)),
        "a pole lies on or outside the unit circle");
  }
}
