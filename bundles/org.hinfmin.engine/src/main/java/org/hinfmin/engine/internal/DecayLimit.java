package org.hinfmin.engine.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinfmin.api.Pole;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.spi.Run;

/** The pole limit of one run. It remembers its checks, since each may take many factorizations. */
final class DecayLimit implements PoleLimit {
  /** The rightmost pole is located to this share of its modulus. */
  private static final double RESOLUTION = 1e-4;

  private static final int MOST_CHECKS = 20;

  private record Question(List<Double> point, double allowance) {}

  /**
   * The pole furthest beyond the limit, in the model's own time domain.
   *
   * @param certain whether a check has shown that no other grows faster
   */
  record Rightmost(Pole pole, double growth, boolean certain) {}

  private final TimeDomain domain;
  private final double margin;
  private final Map<Question, Stability> answers = new HashMap<>();

  DecayLimit(TimeDomain domain, double margin) {
    this.domain = domain;
    this.margin = margin;
  }

  double margin() {
    return margin;
  }

  @Override
  public Excess excess(Pole pole) {
    Excess growth = domain.growth(pole);
    return new Excess(growth.value() + margin, growth.byReal(), growth.byImaginary());
  }

  @Override
  public Stability check(double[] point, double allowance, Run run) {
    Stability found = checkOriginal(point, allowance, run);
    Pole pole = found.pole();
    return pole == null ? found : Stability.refuted(domain.continuousPole(pole), found.check());
  }

  /** Likewise, with the pole in the model's own time domain. */
  synchronized Stability checkOriginal(double[] point, double allowance, Run run) {
    var question = new Question(Arrays.stream(point).boxed().toList(), allowance);
    Stability found = answers.get(question);
    if (found == null) {
      found = domain.stability(point, margin - allowance, run);
      if (found.stable() != null || run.stopReason().isEmpty()) {
        answers.put(question, found);
      }
    }
    return found;
  }

  /** From one pole beyond the limit, moves the limit past each pole found until none is left. */
  Rightmost rightmost(double[] point, Pole known, Run run) {
    Pole pole = known;
    for (int count = 1; ; count++) {
      Pole seen = domain.continuousPole(pole);
      double growth = domain.growth(seen).value();
      double step = RESOLUTION * Math.max(Math.abs(growth), margin);
      Stability beyond = checkOriginal(point, growth + margin + step, run);
      Pole further = beyond.pole();
      if (further == null || further.equals(pole) || count == MOST_CHECKS) {
        return new Rightmost(pole, growth, Objects.equals(beyond.stable(), true));
      }
      pole = further;
    }
  }
}
