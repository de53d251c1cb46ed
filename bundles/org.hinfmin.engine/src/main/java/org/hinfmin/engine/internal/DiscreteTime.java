package org.hinfmin.engine.internal;

import java.util.ArrayList;
import java.util.Objects;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Pole;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;

/**
 * Maps the unit circle onto the imaginary axis by z = (1 + s)/(1 − s). Then zEx = Ax + Bu becomes
 * s(E + A)x + sBw = (A − E)x + Bw with extra states w = u, which is as sparse and as affine.
 */
record DiscreteTime(ParametricSystem system, double sampleTime) implements TimeDomain {
  /** An eigenvalue this near to s = 1 is z = ∞, which comes from a singular E and is no pole. */
  private static final double AT_INFINITY = 1e-5;

  /** A sum placed in a larger matrix, with its first entry in this row and column. */
  private record Block(double sign, AffineMatrix matrix, int row, int column) {}

  @Override
  public ParametricSystem continuousSystem() {
    int n = system.order();
    int size = n + system.inputs();
    AffineMatrix identity = AffineMatrix.identity(system.inputs());
    return new ParametricSystem(
        system.parameters(),
        sum(
            size,
            size,
            new Block(1, system.e(), 0, 0),
            new Block(1, system.a(), 0, 0),
            new Block(1, system.b(), 0, n)),
        sum(
            size,
            size,
            new Block(1, system.a(), 0, 0),
            new Block(-1, system.e(), 0, 0),
            new Block(1, system.b(), 0, n),
            new Block(-1, identity, n, n)),
        sum(size, system.inputs(), new Block(1, identity, n, 0)),
        sum(system.outputs(), size, new Block(1, system.c(), 0, 0)),
        system.d());
  }

  @Override
  public Options continuousOptions(Options options) {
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
    return new Peak(2 * Math.atan(peak.frequency()) / sampleTime, peak.gain());
  }

  /** A pole at z = −1 goes to s = ∞ and is lost, so the mirrored system is checked as well. */
  @Override
  public Stability stability(double[] point, Run run) {
    Stability direct = stability(1, point, run);
    return Objects.equals(direct.stable(), true) ? stability(-1, point, run) : direct;
  }

  private Stability stability(double sign, double[] point, Run run) {
    int n = system.order();
    var pencil =
        new ParametricSystem(
            system.parameters(),
            sum(n, n, new Block(1, system.e(), 0, 0), new Block(sign, system.a(), 0, 0)),
            sum(n, n, new Block(sign, system.a(), 0, 0), new Block(-1, system.e(), 0, 0)),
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
      return Stability.undecided("E is singular, which the check does not handle in discrete time");
    }
    double real = 1 - s.real() * s.real() - s.imaginary() * s.imaginary();
    return Stability.refuted(
        new Pole(sign * real / (distance * distance), 2 * s.imaginary() / (distance * distance)),
        "a pole lies on or outside the unit circle");
  }

  private static AffineMatrix sum(int rows, int columns, Block... blocks) {
    var terms = new ArrayList<Term>();
    for (Block block : blocks) {
      for (Term term : block.matrix.terms()) {
        DMatrixSparseCSC source = term.matrix();
        var placed = new DMatrixSparseCSC(rows, columns, source.nz_length);
        for (int j = block.column; j < columns; j++) {
          placed.col_idx[j + 1] = source.col_idx[Math.min(j + 1 - block.column, source.numCols)];
        }
        for (int p = 0; p < source.nz_length; p++) {
          placed.nz_rows[p] = block.row + source.nz_rows[p];
          placed.nz_values[p] = block.sign * source.nz_values[p];
        }
        placed.nz_length = source.nz_length;
        placed.indicesSorted = true;
        terms.add(new Term(term.coefficient(), placed));
      }
    }
    return new AffineMatrix(rows, columns, terms);
  }
}
