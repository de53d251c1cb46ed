package org.hinfmin.control.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Peak;

/**
 * What an evaluation at one gain has found. It passes through a row of numbers, so that a
 * checkpoint can keep it.
 *
 * @param peak the highest, if the loop was stable and not rejected sooner
 * @param counts whether that peak is trusted and may be the best so far
 */
record Finding(Optional<Peak> peak, boolean counts, Optional<Sample> sample) {
  static final Finding NOTHING = new Finding(Optional.empty(), false, Optional.empty());

  double[] toNumbers() {
    DoubleStream.Builder numbers = DoubleStream.builder();
    numbers
        .add(peak.map(Peak::frequency).orElse(-1.0))
        .add(peak.map(Peak::gain).orElse(0.0))
        .add(counts ? 1 : 0);
    sample.ifPresent(
        found -> {
          Arrays.stream(found.constraintGradient()).forEach(numbers.add(found.constraint()));
          found
              .pieces()
              .forEach(
                  piece ->
                      Arrays.stream(piece.gradient())
                          .forEach(numbers.add(piece.place()).add(piece.value())));
        });
    return numbers.build().toArray();
  }

  static Finding of(double[] numbers, double[] gain) {
    DoubleBuffer rest = DoubleBuffer.wrap(numbers);
    var peak = new Peak(rest.get(), rest.get());
    boolean counts = rest.get() > 0;
    Optional<Sample> sample = Optional.empty();
    if (rest.hasRemaining()) {
      double constraint = rest.get();
      double[] push = next(rest, gain.length);
      var pieces = new ArrayList<Sample.Piece>();
      while (rest.hasRemaining()) {
        pieces.add(new Sample.Piece(rest.get(), rest.get(), next(rest, gain.length)));
      }
      sample = Optional.of(new Sample(gain, pieces, constraint, push));
    }
    return new Finding(Optional.of(peak).filter(found -> found.frequency() >= 0), counts, sample);
  }

  private static double[] next(DoubleBuffer numbers, int count) {
    double[] taken = new double[count];
    numbers.get(taken);
    return taken;
  }
}
