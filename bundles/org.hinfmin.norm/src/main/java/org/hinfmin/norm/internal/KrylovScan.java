package org.hinfmin.norm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;
import org.hinfmin.norm.internal.krylov.Arnoldi;
import org.hinfmin.norm.internal.krylov.LocalModel;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.FrequencyGrid;
import org.hinfmin.numerics.small.GainCurve;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.spectrum.NumericalRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.stop.Unfinished;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;

/**
 * Covers the frequency axis with local Krylov models. A model is trusted only where its residual is
 * so small that a pole it lacks could not rise above the highest gain so far, unless that pole's
 * damping ratio were below {@link #THINNEST}. Each gap that remains gets a model of its own. Where
 * the numerical range bounds a model's error, it is enough that the gain stays below the highest by
 * that much.
 */
final class KrylovScan {
  private static final double THINNEST = 1e-6;

  /** Bounds on the accepted residual, relative to the state at the shift. */
  private static final double FINEST = 1e-12;

  private static final double COARSEST = 1e-4;

  /** A real shift costs a quarter, and for a well-damped system it covers about this ratio. */
  private static final double REAL_REACH = 300;

  /** A gap with a lower ratio of its ends gets a complex shift at once. */
  private static final double NARROW = 3;

  /** A gap this thin, relatively, can only be the top of a pole on the axis. */
  private static final double UNSPLITTABLE = 1e-10;

  private static final int MOST_MODELS = 2000;
  private static final double GRID_RATIO = 1.15;

  /** Test points close in on the shift, from this share of the gap, by halves. */
  private static final int CLOSING_STEPS = 24;

  /** A bound counts only if it is this far below the highest gain, which may be an estimate. */
  private static final double CLEARLY_BELOW = 0.99;

  /** A band to cover, and whether a real shift has failed there. */
  private record Gap(Band band, boolean resonant) {}

  /** What one model showed of its gap. */
  private record Patch(
      List<Candidate> candidates, List<Double> axisPoles, List<Gap> rest, List<Complex> poles) {}

  private final Findings findings;
  private final FixedSystem system;
  private final Optional<NumericalRange> range;
  private final Run run;
  private final Side side;
  private final double portNorm;
  private final double reach;

  /** Whether most poles seen so far are unstable. A real shift must lie on the other side. */
  private boolean polesLieRight;

  /**
   * Prepares a scan.
   *
   * @param reach no model is trusted further from its shift than this many times its own scale
   */
  KrylovScan(Findings findings, Optional<NumericalRange> range, Run run, double reach) {
    this.range = range;
    this.reach = reach;
    this.findings = findings;
    this.system = findings.system();
    this.run = run;
    side = system.narrowSide();
    portNorm = Columns.norm(system.port(side.opposite()).nz_values);
  }

  /** Works in waves, so that the outcome does not depend on the number of threads. */
  Scan run() {
    var candidates = new ArrayList<Candidate>();
    double level = findings.highest().gain();
    List<Gap> gaps = List.of(new Gap(findings.band(), false));
    int models = 0;
    int balance = 0;
    while (!gaps.isEmpty() && models + gaps.size() <= MOST_MODELS && !findings.isInfinite()) {

      double known = level;
      List<Supplier<Patch>> tasks =
          gaps.stream().<Supplier<Patch>>map(gap -> () -> cover(gap, known)).toList();
      models += tasks.size();
      var rest = new ArrayList<Gap>();
      for (Patch patch :
          Checkpoint.inParallel(run, tasks, system.bytesWith(Arnoldi.mostVectors(system, side)))) {
        candidates.addAll(patch.candidates);
        findings.addRivals(patch.candidates.stream().map(Candidate::peak).toList());
        findings.checkAxisPoles(patch.axisPoles);
        rest.addAll(patch.rest);
        for (Complex pole : patch.poles) {
          balance += pole.re() > 0 ? 1 : -1;
        }
      }
      level =
          candidates.stream().mapToDouble(found -> found.peak().gain()).reduce(level, Math::max);
      polesLieRight = balance > 0;
      double below = CLEARLY_BELOW * level;
      double quiet =
          range.map(bounds -> bounds.quietFrom(system, below)).orElse(Double.POSITIVE_INFINITY);
      gaps =
          rest.stream()
              .filter(gap -> gap.band.low() < quiet)
              .flatMap(gap -> split(new Gap(gap.band.upTo(quiet), gap.resonant)).stream())
              .toList();
      findings.leaveOpen(gaps.stream().map(Gap::band).toList());
    }
    String check =
        gaps.isEmpty()
            ? (models == 1 ? "one Krylov model covers" : models + " Krylov models cover")
                + " all frequencies; only a pole with a damping ratio below"
                + " about 1e-6 could have been missed"
            : Unfinished.CHECK;
    return new Scan(candidates, gaps.stream().map(Gap::band).toList(), check);
  }

  /** Cuts a wide gap into pieces that can be covered at the same time. */
  private List<Gap> split(Gap gap) {
    double low = gap.band.low();
    double ratio = Math.min(gap.band.high(), findings.range().scale()) / low;
    int pieces =
        low > 0 && !gap.resonant ? (int) Math.round(Math.log(ratio) / Math.log(REAL_REACH)) : 1;
    var parts = new ArrayList<Gap>();
    for (int i = 1; i < pieces; i++) {
      double end = gap.band.low() * Math.pow(ratio, (double) i / pieces);
      parts.add(new Gap(new Band(low, end), false));
      low = end;
    }
    parts.add(new Gap(new Band(low, gap.band.high()), gap.resonant));
    return parts;
  }

  private Patch cover(Gap gap, double level) {
    Band band = gap.band;
    double scale = findings.range().scale();
    double upper = band.low() < scale ? Math.min(band.high(), NARROW * scale) : band.high();
    double centre = Math.sqrt(band.low()) * Math.sqrt(upper);
    boolean farFromPoles =
        range.filter(bounds -> NARROW * bounds.height() < band.low()).isPresent();
    boolean real = !gap.resonant && (farFromPoles || band.high() > NARROW * band.low());
    Complex shift =
        real ? Complex.real(polesLieRight ? -centre : centre) : Complex.imaginary(centre);
    Optional<Resolvent> resolvent = system.factor(shift);
    if (resolvent.isEmpty()) {
      var halves =
          List.of(
              new Gap(new Band(band.low(), centre), true),
              new Gap(new Band(centre, band.high()), true));
      return new Patch(List.of(), real ? List.of() : List.of(centre), halves, List.of());
    }
    List<Vector> start =
        system.columns(side).stream().map(column -> resolvent.get().solve(side, column)).toList();
    var arnoldi = new Arnoldi(resolvent.get(), side, start);
    while (true) {
      LocalModel model = arnoldi.grow();
      double[] grid = testPoints(model, band, centre);
      boolean[] trusted = new boolean[grid.length];
      boolean all = true;
      double weight =
          range
              .map(
                  bounds ->
                      bounds.portNorm(system.port(side.opposite()))
                          * bounds.norm(arnoldi.frontier()))
              .orElse(0.0);
      for (int i = 0; i < grid.length; i++) {
        Checkpoint.pass();
        trusted[i] = isTrusted(model, grid[i], level, weight);
        all &= trusted[i];
      }
      if (all || !arnoldi.canGrow()) {
        return patch(model, grid, trusted, gap, centre);
      }
    }
  }

  private static double[] testPoints(LocalModel model, Band band, double centre) {
    DoubleStream.Builder extra = DoubleStream.builder().add(centre);
    double first = Math.min(model.scale(), band.high() - band.low());
    for (int step = 0; step < CLOSING_STEPS; step++) {
      extra.add(centre - Math.scalb(first, -step)).add(centre + Math.scalb(first, -step));
    }
    return FrequencyGrid.of(model.poles(), band, GRID_RATIO, extra.build().toArray());
  }

  /**
   * A missing pole near iω amplifies the residual by |iω − shift| over its distance from the axis.
   *
   * @param weight turns the residual into the norms that the numerical range bounds
   */
  private boolean isTrusted(LocalModel model, double frequency, double level, double weight) {
    if (frequency > reach * model.scale()) {
      return false;
    }
    Complex s = Complex.imaginary(frequency);
    double leverage = frequency > 0 ? Math.max(1, s.minus(model.shift()).abs() / frequency) : 1;
    double harmless =
        portNorm > 0 ? THINNEST * level / (portNorm * leverage) : Double.POSITIVE_INFINITY;
    double accepted =
        Math.max(FINEST * model.startNorm(), Math.min(COARSEST * model.startNorm(), harmless));
    double residual = model.residual(s);
    double error =
        range
            .map(bounds -> weight * residual * bounds.leverage(frequency, model.shift()))
            .orElse(Double.POSITIVE_INFINITY);
    return residual <= accepted
        || (error < level && model.gain(frequency) + error < CLEARLY_BELOW * level);
  }

  private Patch patch(LocalModel model, double[] grid, boolean[] trusted, Gap gap, double centre) {
    var patch = new Patch(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), model.poles());
    var curve = new GainCurve(model::gain, model.poles());
    boolean coveredCentre = false;
    double open = gap.band.low();
    int from = 0;
    while (from < grid.length) {
      int to = from;
      while (trusted[to] && to + 1 < grid.length && trusted[to + 1]) {
        to++;
      }
      if (to > from || (grid.length == 1 && trusted[0])) {
        var covered = new Band(grid[from], grid[to]);
        curve
            .peaksOnFineGrid(covered)
            .forEach(
                peak ->
                    patch.candidates.add(Candidate.around(peak, model.poles(), findings.band())));
        patch.axisPoles.addAll(curve.axisPoles(covered));
        leaveOpen(patch, open, covered.low(), gap.resonant);
        coveredCentre |= covered.clamp(centre) == centre;
        open = covered.high();
      }
      from = to + 1;
    }
    leaveOpen(patch, open, gap.band.high(), gap.resonant);
    if (!coveredCentre) {
      patch.rest.replaceAll(rest -> new Gap(rest.band, true));
    }
    return patch;
  }

  private static void leaveOpen(Patch patch, double low, double high, boolean resonant) {
    if (high > low * (1 + UNSPLITTABLE)) {
      patch.rest.add(new Gap(new Band(low, high), resonant));
    } else if (high > low) {
      patch.axisPoles.add(low);
    }
  }
}
