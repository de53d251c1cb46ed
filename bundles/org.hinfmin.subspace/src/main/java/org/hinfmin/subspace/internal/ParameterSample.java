package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.jspecify.annotations.Nullable;

/** A point of the box with all that was computed on the full system there. */
final class ParameterSample {
  private final double[] unit;
  private final double[] point;
  private List<Peak> gains = List.of();
  private @Nullable PeakGain verified;
  private final List<Peak> probes = new ArrayList<>();
  private boolean located;
  private double excess = Double.NEGATIVE_INFINITY;

  ParameterSample(double[] unit, double[] point) {
    this.unit = unit;
    this.point = point;
  }

  double[] unit() {
    return unit;
  }

  double[] point() {
    return point;
  }

  /** The gains that the reduced system interpolates here. */
  List<Peak> gains() {
    return gains;
  }

  void setGains(List<Peak> gains) {
    this.gains = gains;
  }

  /** Notes a rough gain, which the reduced system need not interpolate. */
  void addProbe(Peak probe) {
    probes.add(probe);
  }

  /** Notes that the highest gain here is a peak's, and not only some gain. */
  void markLocated() {
    located = true;
  }

  boolean isLocated() {
    return located || isVerified();
  }

  /** Whether a search over all frequencies has ended here, and was not stopped. */
  boolean isVerified() {
    return verified != null && (verified.complete() || !Double.isNaN(verified.error()));
  }

  boolean isSampled() {
    return !gains.isEmpty() || !probes.isEmpty() || isVerified();
  }

  /** The norm from a search over all frequencies, if one was made. */
  Optional<PeakGain> verified() {
    return Optional.ofNullable(verified);
  }

  void setVerified(PeakGain verified) {
    this.verified = verified;
  }

  /** Notes a pole that lies this far beyond the limit. */
  void exceed(double amount) {
    excess = Math.max(excess, amount);
  }

  /** How far the worst pole found here lies beyond the limit; negative if none was found. */
  double excess() {
    return excess;
  }

  boolean isOutside() {
    return excess >= 0;
  }

  /**
   * The highest gain known here, which is a lower bound on the norm until that is verified. NaN if
   * there is none.
   */
  Peak peak() {
    if (verified != null && isVerified()) {
      return verified.peak();
    }
    return Stream.of(gains.stream(), probes.stream(), verified().map(PeakGain::peak).stream())
        .flatMap(some -> some)
        .filter(known -> !Double.isNaN(known.gain()))
        .min(Peak.HIGHEST_FIRST)
        .orElse(new Peak(Double.NaN, Double.NaN));
  }

  double gain() {
    return peak().gain();
  }
}
