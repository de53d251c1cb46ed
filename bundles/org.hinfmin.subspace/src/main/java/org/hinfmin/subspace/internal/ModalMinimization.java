package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.bound.ModalRoute;
import org.hinfmin.numerics.modal.ModalExport;
import org.hinfmin.numerics.modal.ModalModel;
import org.hinfmin.numerics.reduction.GreedyPeakSearch;
import org.hinfmin.numerics.reduction.OrthogonalBases;
import org.hinfmin.numerics.reduction.Projection;
import org.hinfmin.numerics.reduction.ReducedPeaks;
import org.hinfmin.numerics.resonance.ResonanceSearch;
import org.hinfmin.numerics.search.Lowest;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.PreparedSystem;

/**
 * The greedy loop for a system whose parameters leave the modes of its host alone. The modes are
 * the reduced model, and what each step adds to the reduced problem are the resonances that
 * compete.
 */
final class ModalMinimization {
  /**
   * While resonances keep joining, the minimizer is followed only to this accuracy, and only
   * locally.
   */
  private static final double ROUGH = 1e-4;

  /**
   * Rounding in the modes of a sharp system leaves a gap of up to this, which no further step
   * closes.
   */
  private static final double ROUNDED = 1e-4;

  /** The last search is this much more accurate than the norm has to be. */
  private static final double FINER = 1e-3;

  /**
   * The reduced model of a result has at most this many modes, and else interpolates at the peaks.
   */
  private static final int MOST_EXPORTED = 200;

  private final ParametricSystem system;
  private final ModalRoute route;
  private final UnitBox box;
  private final Run run;
  private final double tolerance;
  private final Lowest lowest = new Lowest();
  private final List<Iteration> iterations = new ArrayList<>();

  /** The minimizer so far, and the modes' norm there. */
  private double[] current;

  private double currentNorm = Double.POSITIVE_INFINITY;
  private double lowerBound = Double.NaN;

  private ModalMinimization(ParametricSystem system, ModalRoute route, UnitBox box, Run run) {
    this.system = system;
    this.route = route;
    this.box = box;
    this.run = run;
    tolerance =
        Math.max(
            run.options().get(RunOptions.NORM_TOLERANCE), run.options().get(RunOptions.TOLERANCE));
    current = box.start();
  }

  /** Nothing if the system has no such host, or if the full system does not bear its modes out. */
  static Optional<Minimum> of(ParametricSystem system, Run run) {
    var box = new UnitBox(system.parameters());
    double[] start = box.toParameters(box.start());
    if (run.poleLimit().isPresent() || !system.isDefinedAt(start)) {
      return Optional.empty();
    }
    return Checkpoint.during(
        run,
        () ->
            ModalRoute.everywhere(system, start, run)
                .flatMap(route -> new ModalMinimization(system, route, box, run).run()),
        stopped -> Optional.empty());
  }

  private Optional<Minimum> run() {
    return Checkpoint.during(
        run,
        this::iterate,
        stopped -> {
          double[] point =
              box.toParameters(
                  Double.isFinite(currentNorm) ? current : lowest.point().orElse(current));
          return Optional.of(
              new Minimum(
                      point,
                      run.normSolver().peakGain(system, point, run.withGrace()),
                      stopped.status(),
                      stopped.reason())
                  .withIterations(iterations));
        });
  }

  private Optional<Minimum> iterate() {
    run.progress().stage("computing modes");
    ResonanceSearch search = route.searchFor(box.toParameters(current), run).orElse(null);
    double gap = Double.POSITIVE_INFINITY;
    while (search != null) {
      run.progress().stage("minimizing the reduced norm");
      boolean settled = minimize(search, !(gap <= ROUNDED));
      double[] point = box.toParameters(current);
      run.progress().stage("searching all frequencies of the full system");
      PeakGain norm = run.normSolver().peakGain(system, point, run);
      Checkpoint.pass();
      gap = Math.abs(currentNorm / norm.gain() - 1);
      ResonanceSearch next = route.searchFor(point, run).orElse(null);
      boolean sameModes = search.equals(next);
      if (!settled) {
        return Optional.of(
            minimum(search, norm, Status.ITERATION_LIMIT, "the iteration limit was reached"));
      }
      // Further modes may have lowered a rival, and so have moved the minimizer, though the norm
      // agrees.
      if (sameModes ? gap <= Math.max(tolerance, ROUNDED) : next == null && gap <= tolerance) {
        return Optional.of(
            minimum(
                    search,
                    norm,
                    Status.CONVERGED,
                    "the reduced and the full norm agree at the minimizer")
                .withGap(gap)
                .withLowerBound(lowerBound));
      }
      search = sameModes ? null : next;
    }
    return Optional.empty();
  }

  /**
   * Minimizes the modes' norm, and tells whether that ended within the limit on the steps.
   *
   * @param anew false if the whole box was searched with modes that were nearly as good
   */
  private boolean minimize(ResonanceSearch search, boolean anew) {
    var peaks = new CompetingPeaks(system, search, box, lowest, run);
    currentNorm = peaks.exchange(current, Double.POSITIVE_INFINITY).highest().gain();
    double[] latest = current;
    boolean wholeBox = false;
    double accuracy = anew ? ROUGH : FINER * tolerance;
    while (iterations.size() < run.options().get(RunOptions.MAX_ITERATIONS)) {
      Optimum optimum =
          run.optimizer()
              .minimize(
                  new Search(peaks, List.of(latest)).withLocal(!wholeBox).withTolerance(accuracy),
                  run.options());
      latest = optimum.best().point();
      double predicted = Math.exp(optimum.best().value());
      Peak peak = peaks.exchange(latest, predicted).highest();
      report(
          new Iteration(
              iterations.size() + 1,
              Arrays.stream(box.toParameters(latest)).boxed().toList(),
              predicted,
              peak,
              search.model().size() * search.model().host().system().degree()));
      boolean foreseen = !(peak.gain() > (1 + Math.max(accuracy, tolerance / 2)) * predicted);
      if (peak.gain() <= currentNorm) {
        current = latest;
        currentNorm = peak.gain();
      }
      if (foreseen && (wholeBox || !anew)) {
        lowerBound =
            Double.isFinite(optimum.lowerBound()) ? Math.exp(optimum.lowerBound()) : lowerBound;
        return true;
      }
      wholeBox = foreseen;
      accuracy = foreseen || !anew ? FINER * tolerance : ROUGH;
      latest = foreseen ? current : latest;
    }
    return false;
  }

  private void report(Iteration iteration) {
    iterations.add(iteration);
    run.progress().iteration(iteration);
  }

  private Minimum minimum(ResonanceSearch search, PeakGain norm, Status status, String reason) {
    double[] point = box.toParameters(current);
    return new Minimum(point, norm, status, reason)
        .withIterations(iterations)
        .withReduced(reduced(search.model(), point, norm));
  }

  private ParametricSystem reduced(ModalModel model, double[] point, PeakGain norm) {
    if (route.lowest().isPresent() && model.size() <= MOST_EXPORTED) {
      return ModalExport.of(model, system.parameters());
    }
    PreparedSystem.Balanced balanced = PreparedSystem.of(system, point, run).at(point);
    var projection = new Projection(balanced.full().system(), new OrthogonalBases(run), false, run);
    Band band = new FrequencyRange(balanced.fixed()).within(run.options().get(RunOptions.BAND));
    new GreedyPeakSearch(
            balanced.fixed(),
            point,
            projection,
            new ReducedPeaks(band, band.high(), tolerance),
            run,
            List.of())
        .interpolate(
            Stream.concat(Stream.of(norm.peak()), norm.rivals().stream())
                .limit(point.length + 1L)
                .map(peak -> band.clamp(peak.frequency()))
                .toList());
    return projection.reduced().toSystem();
  }
}
