package org.hinfmin.numerics.spectrum;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.sparse.ConnectedParts;
import org.hinfmin.numerics.transfer.Conditioning;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Once;
import org.hinfmin.numerics.transfer.Resolvent;

/**
 * The poles that rounding cannot tell from 0: rigid-body modes, integrators, floating nodes. They
 * lie within the resolution, below which the matrices say nothing about the system.
 */
public final class SingularOrigin {
  /** From this {@link Conditioning} on, the slowest pole may be 0. */
  public static final double SINGULAR = 1;

  /** Up to this one, a response is the system's own. The poles in doubt lie clearly further in. */
  private static final double RESOLVED = 0.2;

  /** Exactly singular matrices are followed down to this share of the slowest row's frequency. */
  private static final double FLOOR = 1e-14;

  /** Points at several scales, which no regular pencil has all as eigenvalues. */
  private static final double[] GENERIC_SCALES = {0.7, 1e-3, 1e3, 1e-7, 1e7};

  /** Of a rod, a beam, a plane frame or a plate, and a solid. */
  private static final List<Integer> RIGID_MOTIONS = List.of(1, 2, 3, 6);

  /** With the next mode nearer to the resolution than this, its flank could mask their growth. */
  private static final double APART = 4;

  /**
   * Nobody suspends a structure a thousand times below its next frequency, of which this is the
   * square.
   */
  private static final double NO_SUSPENSION = 1e6;

  private final FixedSystem system;
  private final double resolution;
  private final boolean exact;
  private final Once<SlowModes> modes = new Once<>(this::countModes);
  private final Once<Limit> limit = new Once<>(this::findLimit);

  private SingularOrigin(FixedSystem system, double floor, double regular) {
    this.system = system;
    exact = isResolved(system, floor);
    double low = floor;
    double high = exact ? floor : regular;
    while (high > Math.sqrt(2) * low) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (isResolved(system, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    resolution = high;
  }

  /**
   * Nothing if A is regular beyond doubt.
   *
   * @param slow the frequency of the slowest row of the pencil
   * @param fast that of the fastest
   * @throws SingularPencilException if the pencil is singular everywhere else, too
   */
  static Optional<SingularOrigin> of(FixedSystem system, double slow, double fast) {
    if (system.conditioning() < SINGULAR) {
      return Optional.empty();
    }
    double regular =
        Arrays.stream(GENERIC_SCALES)
            .map(x -> x * Math.sqrt(slow) * Math.sqrt(fast))
            .filter(
                x -> isRegular(system, new Complex(0.6, 0.8).times(x), Resolvent.NEARLY_SINGULAR))
            .findFirst()
            .orElseThrow(SingularPencilException::new);
    return Optional.of(new SingularOrigin(system, FLOOR * slow, regular));
  }

  /** On the real axis, where no resonance gets in the way. */
  private static boolean isResolved(FixedSystem system, double frequency) {
    return isRegular(system, Complex.real(frequency), RESOLVED);
  }

  private static boolean isRegular(FixedSystem system, Complex s, double limit) {
    return system
        .factor(s)
        .filter(resolvent -> Conditioning.roughly(resolvent) <= limit)
        .isPresent();
  }

  /** The lowest frequency at which the response can be trusted. */
  public double resolution() {
    return resolution;
  }

  /** Whether they are surely meant to be 0, and are no true modes that rounding has drowned. */
  public boolean isPlain() {
    return exact
        || (rigidBodyModes() <= Collections.max(RIGID_MOTIONS) * bodies()
            && modes.get().contrast() >= NO_SUSPENSION);
  }

  /** Whether they are as many as free bodies have. One more would be a true mode. */
  private boolean fitsItsBodies() {
    long bodies = bodies();
    return RIGID_MOTIONS.stream().anyMatch(motions -> motions * bodies == rigidBodyModes());
  }

  private long bodies() {
    int[] parts = ConnectedParts.of(system.a());
    return IntStream.range(0, parts.length).filter(i -> parts[i] == i).count();
  }

  /** How many modes of a structure lie within the resolution; 0 for any other system. */
  public int rigidBodyModes() {
    return modes.get().count();
  }

  private SlowModes countModes() {
    return system.factor(Complex.real(resolution)).map(SlowModes::of).orElse(SlowModes.NONE);
  }

  /** What the gain does towards 0. It is NaN if rounding hides that. */
  public Limit limit() {
    return limit.get();
  }

  private Limit findLimit() {
    var unknown = new Limit(resolution, Double.NaN, Double.NaN);
    boolean plain = isPlain();
    Limit found =
        exact || ((plain || fitsItsBodies()) && modes.get().next() >= APART)
            ? StaticLimit.of(
                system,
                resolution,
                exact ? Double.POSITIVE_INFINITY : resolution * modes.get().next())
            : unknown;
    return plain || isClear(found) ? found : unknown;
  }

  /** A limit that is mostly noise does not show that the modes are hidden. */
  private boolean isClear(Limit found) {
    if (!Double.isFinite(found.gain())) {
      return Double.isNaN(found.gain());
    }
    double nearby =
        system.respond(found.frequency()).map(response -> response.value().frobenius()).orElse(0.0);
    return found.error() <= RESOLVED * Math.max(found.gain(), nearby);
  }
}
