package org.hinfmin.norm.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import org.hinfmin.api.Band;

/** Sets of frequencies. */
final class Bands {
  private Bands() {}

  /** The same frequencies in ascending bands that do not touch. */
  static List<Band> union(List<Band> bands) {
    var merged = new ArrayDeque<Band>();
    for (Band band : bands.stream().sorted(Comparator.comparingDouble(Band::low)).toList()) {
      Band last =
          merged.isEmpty() || merged.getLast().high() < band.low() ? band : merged.removeLast();
      merged.addLast(new Band(last.low(), Math.max(last.high(), band.high())));
    }
    return List.copyOf(merged);
  }
}
