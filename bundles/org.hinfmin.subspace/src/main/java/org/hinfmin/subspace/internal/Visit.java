package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.jspecify.annotations.Nullable;

/** A point of the box with all that was computed on the full system there. */
final class Visit {
  private final double[] unit;
  private final double[] point;
  private List<Peak> samples = List.of();
  private @Nullable PeakGain verified;
  private final List<Peak> probes = new ArrayList<>();
  private double excess = Double.NEGATIVE_INFINITY;

  Visit(double[] unit, double[] point) {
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
  List<Peak> samples() {
    return samples;
  }

  void setSamples(List<Peak> samples) {
    this.samples = samples;
  }

  /** Notes a rough gain, which the reduced system need not interpolate. */
  void addProbe(Peak probe) {
    probes.add(probe);
  }

  boolean isSampled() {
    return !samples.isEmpty() || !probes.isEmpty();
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

  /** The highest gain known here, which is a lower bound on the norm until that is verified. */
  Peak peak() {
    if (verified != null && verified.complete()) {
      return verified.peak();
    }
    return Stream.of(samples.stream(), probes.stream(), verified().map(PeakGain::peak).stream())
        .flatMap(some -> some)
        .min(Peak.HIGHEST_FIRST)
        .orElseThrow();
  }

  double gain() {
    return peak().gain();
  }
}
