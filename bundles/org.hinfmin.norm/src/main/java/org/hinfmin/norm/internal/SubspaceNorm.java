package org.hinfmin.norm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hinfmin.api.Option;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.norm.internal.krylov.Candidate;
import org.hinfmin.norm.internal.krylov.Scan;
import org.hinfmin.numerics.bound.ModalRoute;
import org.hinfmin.numerics.reduction.GreedyPeakSearch;
import org.hinfmin.numerics.reduction.OrthogonalBases;
import org.hinfmin.numerics.reduction.Projection;
import org.hinfmin.numerics.reduction.ReducedPeaks;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.FullSystem;
import org.hinfmin.numerics.transfer.NumericalRange;
import org.osgi.service.component.annotations.Component;

/**
 * The norm of a large sparse system, or of one that is no real pencil. A scan of the whole axis
 * says where peaks can be, and greedy interpolation then finds the height of each that could be the
 * highest.
 */
@Component(service = NormSolver.class)
public final class SubspaceNorm extends BuiltInNorm {
  /**
   * Rounding errors grow with a model's reach. If they made a false peak, a shorter one is tried.
   */
  private static final double[] REACHES = {1e3, 10};

  /** An estimate that the full system misses by this share was a false peak. */
  private static final double FALSE_PEAK = 0.01;

  /** Candidates that tie beyond this many differ by less than their models' errors. */
  private static final int MOST_REFINED = 12;

  @Override
  public String id() {
    return "subspace";
  }

  @Override
  public String description() {
    return "greedy subspace method for large systems and functions of s, with a scan of all"
        + " frequencies";
  }

  /** Where the level-set method suits, its proof is the stronger one. */
  @Override
  public int rank() {
    return -1;
  }

  @Override
  public boolean takesComplexCoefficients() {
    return true;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ModalRoute.NO_MODES);
  }

  @Override
  PeakGain ofDynamic(ParametricSystem system, double[] point, List<Peak> known, Run run) {
    return ModalRoute.at(system, point, run)
        .flatMap(route -> ModalPeaks.proved(route, point, run))
        .orElseGet(
            () ->
                FixedSystem.isWide(system)
                    ? TangentialNorm.of(system, point, run)
                    : super.ofDynamic(system, point, known, run));
  }

  @Override
  String search(
      ParametricSystem system, FullSystem full, double[] point, Findings findings, Run run) {
    var projection =
        new Projection(
            full.system(), new OrthogonalBases(run), findings.system().isIllConditioned(), run);
    var scans = new ArrayList<Supplier<Optional<Scan>>>();
    scans.add(
        () ->
            ModalRoute.at(system, point, run)
                .flatMap(ModalRoute::all)
                .flatMap(modes -> ModalPeaks.scan(modes, point, findings, run)));
    Arrays.stream(REACHES)
        .forEach(reach -> scans.add(() -> Optional.of(scan(full, point, findings, run, reach))));
    for (Supplier<Optional<Scan>> attempt : scans) {
      Scan scan = attempt.get().orElse(null);
      if (scan != null
          && (findings.isInfinite()
              || refine(scan.candidates(), projection, point, findings, run))) {
        findings.leaveOpen(scan.open());
        return scan.check();
      }
      findings.dropRivals();
    }
    findings.leaveOpen(List.of(findings.band()));
    return "rounding errors kept the scan of all frequencies from being conclusive";
  }

  private static Scan scan(
      FullSystem full, double[] point, Findings findings, Run run, double reach) {
    FixedSystem system = findings.system();
    if (!system.isPencil() && system.order() <= SampledScan.LARGEST_ORDER) {
      return SampledScan.of(AffineModel.of(full.system()).transferAt(point), findings);
    }
    Optional<NumericalRange> range = system.range();
    return range
        .flatMap(known -> SeriesScan.ifCheap(findings, known, run))
        .orElseGet(() -> new KrylovScan(findings, range, run, reach).run());
  }

  /** Returns false if a peak was false, since that may have hidden true ones from the scan. */
  private static boolean refine(
      List<Candidate> candidates,
      Projection projection,
      double[] point,
      Findings findings,
      Run run) {
    double tolerance = run.options().get(RunOptions.TOLERANCE);
    List<Candidate> highestFirst =
        candidates.stream()
            .sorted(Comparator.comparing(Candidate::peak, Peak.HIGHEST_FIRST))
            .filter(candidate -> candidate.band().high() > 0)
            .limit(MOST_REFINED)
            .toList();
    // If the full system tops one estimate's ceiling, the others may be too low by as much.
    double shortfall = 1;
    double sampled = findings.highest().gain();
    for (Candidate candidate : highestFirst) {
      Peak known = findings.highest();
      boolean onItsFlank = known.gain() == sampled && candidate.surrounds(known.frequency());
      if (onItsFlank || shortfall * candidate.ceiling() > known.gain()) {
        var peaks = new ReducedPeaks(candidate.band(), candidate.band().high(), tolerance);
        var search =
            new GreedyPeakSearch(findings.system(), point, projection, peaks, run, List.of());
        search.interpolate(List.of(findings.bestGuess(candidate)));
        findings.add(search.refine(tolerance));
        if (findings.highest().gain() > known.gain()) {
          shortfall = Math.max(shortfall, findings.highest().gain() / candidate.ceiling());
        }
        if (findings.highest().gain() < (1 - FALSE_PEAK) * candidate.peak().gain()
            && !findings.isRoundingError(search.highest())) {
          return false;
        }
      }
    }
    return true;
  }
}
