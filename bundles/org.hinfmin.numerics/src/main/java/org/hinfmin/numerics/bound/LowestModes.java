package org.hinfmin.numerics.bound;

import java.util.Arrays;
import java.util.Optional;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.host.Host;
import org.hinfmin.numerics.modal.BlockLanczos;
import org.hinfmin.numerics.modal.ModalModel;
import org.hinfmin.numerics.modal.StiffnessFactors;
import org.hinfmin.numerics.resonance.Resonance;
import org.hinfmin.numerics.resonance.ResonanceSearch;
import org.hinfmin.numerics.resonance.TunedModel;
import org.hinfmin.numerics.spectrum.Definiteness;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.Once;

/** The lowest modes of a host, and the means to add to them until they prove a peak. */
public final class LowestModes {
  /** The bound lies at most this share above the peak. */
  public static final double SLACK = 1e-6;

  /** Three blocks hold the first resonances well enough to tell where the peak is. */
  private static final int FIRST_BLOCKS = 3;

  /** Each attempt at a proof has this many times the modes of the last. */
  private static final double GROWTH = 1.2;

  /** If the excess has not halved while the modes grew this many times, more will not help. */
  private static final double PATIENCE = 2.5;

  /** The residuals of a model are no smaller than this, whatever the options ask for. */
  private static final double FINEST = 1e-11;

  /** Gains closer than this, relatively, are equal to rounding. */
  private static final double TIE = 1e-12;

  /** A complex factorization costs at least as much as this many real solves. */
  private static final int SOLVES_PER_FACTORIZATION = 20;

  /** So many of a scan's highest cells are named as rivals. */
  private static final int RIVALS = 4;

  /** A peak of the modes, with the proof that the full system has none higher. */
  public record Proved(
      TunedModel tuned, ResonanceSearch.Scan scan, Peak peak, double bound, double coercivity) {}

  private final Host host;
  private final double[] anchor;
  private final Band band;
  private final StiffnessFactors stiffness;
  private final BlockLanczos lanczos;
  private final Once<Boolean> semidefinite;
  private final int limit;
  private BlockLanczos.Ritz ritz;
  private ResonanceSearch search;
  private volatile boolean futile;

  private LowestModes(Host host, double[] anchor, StiffnessFactors stiffness, int limit, Run run) {
    this.host = host;
    this.anchor = anchor;
    this.stiffness = stiffness;
    this.limit = limit;
    band = run.options().get(RunOptions.BAND);
    semidefinite = new Once<>(() -> Definiteness.of(host.mass(), run.solver()).semidefinite());
    lanczos = new BlockLanczos(stiffness::solve, host.mass(), host.loads());
    for (int block = 0; block < FIRST_BLOCKS && !lanczos.isExhausted(); block++) {
      lanczos.step();
    }
    ritz = lanczos.ritz(true);
    search = new ResonanceSearch(ritz.model(host), anchor, band);
  }

  /**
   * Nothing unless the host's stiffness is definite.
   *
   * @param limit no more modes are added once there are so many
   */
  public static Optional<LowestModes> of(Host host, double[] anchor, int limit, Run run) {
    return StiffnessFactors.of(host.stiffness(), run)
        .map(factors -> new LowestModes(host, anchor, factors, limit, run));
  }

  /** Whether more modes have once failed to prove a peak, as they then would at other points. */
  boolean isFutile() {
    return futile;
  }

  /** The search of the modes so far. */
  public synchronized ResonanceSearch search() {
    return search;
  }

  public Passive passive(TunedModel tuned) {
    return new Passive(tuned, semidefinite::get);
  }

  /** Adds modes until they prove the peak at a point, if they can. */
  public synchronized Optional<Proved> prove(double[] point, double tolerance, Run run) {
    double lowest = Double.POSITIVE_INFINITY;
    int progressed = lanczos.size();
    while (true) {
      Attempt attempt = attempt(search, point, tolerance, run);
      if (attempt.proved.isPresent() || Double.isNaN(attempt.excess)) {
        return attempt.proved;
      }
      if (attempt.excess < lowest / 2) {
        lowest = attempt.excess;
        progressed = lanczos.size();
      }
      if (lanczos.size() >= Math.min(limit, PATIENCE * progressed) || lanczos.isExhausted()) {
        futile = true;
        return Optional.empty();
      }
      grow();
    }
  }

  /** The model with at least so many modes, if the loads excite as many. */
  public synchronized ModalModel atLeast(int modes) {
    while (lanczos.size() < modes && !lanczos.isExhausted()) {
      grow();
    }
    return search.model();
  }

  private void grow() {
    for (double goal = GROWTH * lanczos.size(); lanczos.size() < goal && !lanczos.isExhausted(); ) {
      lanczos.step();
    }
    ritz = lanczos.ritz(true);
    search = new ResonanceSearch(ritz.model(host), anchor, band);
  }

  /**
   * The gains at these frequencies, each proved to within the slack, or else NaN. Modes are added
   * for as long as they cost less than the factorizations that they spare.
   */
  public synchronized double[] gains(double[] point, double[] frequencies) {
    double[] gains = new double[frequencies.length];
    Arrays.fill(gains, Double.NaN);
    while (true) {
      TunedModel tuned = search.at(point);
      GainBound bound = GainBound.of(tuned, passive(tuned), new Band(0, 1)).orElse(null);
      int missing = 0;
      for (int i = 0; i < gains.length && bound != null; i++) {
        if (Double.isNaN(gains[i])) {
          Checkpoint.pass();
          double gain =
              frequencies[i] > 0 ? search.motion(tuned, frequencies[i]).gain() : Double.NaN;
          gains[i] =
              gain > 0 && bound.errorOf(new Peak(frequencies[i], gain)) <= SLACK * gain
                  ? gain
                  : Double.NaN;
          missing += Double.isNaN(gains[i]) ? 1 : 0;
        }
      }
      if (lanczos.size() >= Math.min(limit, SOLVES_PER_FACTORIZATION * missing)
          || lanczos.isExhausted()) {
        return gains;
      }
      grow();
    }
  }

  /**
   * As {@link #prove}, with the modes of one search alone, so that several threads may try at once.
   */
  public Optional<Proved> proveWith(
      ResonanceSearch modes, double[] point, double tolerance, Run run) {
    return attempt(modes, point, tolerance, run).proved;
  }

  /** The excess is NaN if more modes would not help. */
  private record Attempt(Optional<Proved> proved, double excess) {}

  private Attempt attempt(ResonanceSearch modes, double[] point, double tolerance, Run run) {
    TunedModel tuned = modes.at(point);
    GainBound bound = GainBound.of(tuned, passive(tuned), band).orElse(null);
    ResonanceSearch.Scan scan = bound == null ? null : modes.scan(tuned, RIVALS, 0, run);
    if (bound == null || scan == null || !scan.resolved() || !(scan.highest().gain() > 0)) {
      return new Attempt(Optional.empty(), Double.NaN);
    }
    double lowEnd = modes.motion(tuned, band.low()).gain();
    Peak peak =
        lowEnd >= (1 - TIE) * scan.highest().gain() ? new Peak(band.low(), lowEnd) : scan.highest();
    GainBound.Proof proof = bound.below((1 + SLACK) * peak.gain(), scan.frequencies(), band);
    if (!proof.holds()) {
      return new Attempt(Optional.empty(), proof.excess());
    }
    // A rival that is too high would mislead an optimizer, though it does no harm to the proof.
    double error =
        scan.resonances().stream()
            .map(Resonance::peak)
            .mapToDouble(
                each ->
                    bound.errorOf(each)
                        / (peak.gain()
                            + (peak.gain() - each.gain()) / (2 * Math.max(FINEST, tolerance))))
            .reduce(0, Math::max);
    double coercivity =
        peak.frequency() == 0 ? passive(tuned).least(0) : bound.coercivity(peak.frequency());
    return new Attempt(
        Optional.of(new Proved(tuned, scan, peak, proof.bound(), coercivity))
            .filter(any -> error <= Math.max(FINEST, tolerance)),
        error);
  }

  /** Checks a peak of the latest modes on the full matrices. */
  public synchronized FullCheck check(Proved proved, double frequency, Run run) {
    return FullCheck.of(
        proved.tuned,
        search.motion(proved.tuned, frequency),
        amplitudes -> lanczos.displacement(ritz, amplitudes),
        stiffness,
        proved.coercivity,
        run);
  }

  /** All modes that the loads excite, which takes the cube of the host's size. */
  public synchronized ModalModel exhaust() {
    while (!lanczos.isExhausted()) {
      lanczos.step();
    }
    return lanczos.ritz(false).model(host);
  }
}
