package org.hinfmin.engine.internal.domain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Pole;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.spi.Run;

/** The pole limit of one run. It remembers its checks, since each may take many factorizations. */
public final class DecayLimit implements PoleLimit {
  /** The abscissa is located to this share of itself, or of the margin or the slowest dynamics. */
  private static final double RESOLUTION = 1e-4;

  /** Each check moves past one pole and may take many factorizations. */
  private static final int MOST_CHECKS = 20;

  /** A step that rounding hides is made this many times longer. */
  private static final double WIDENING = 100;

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

  public DecayLimit(TimeDomain domain, double margin) {
    this.domain = domain;
    this.margin = margin;
  }

  public double margin() {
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
  public synchronized Stability checkOriginal(double[] point, double allowance, Run run) {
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
    double growth = growthOf(pole);
    double step = RESOLUTION * Math.max(Math.abs(growth), margin);
    if (step == 0) {
      step =
          RESOLUTION
              * run.normSolver()
                  .dynamicRange(domain.continuousSystem(), point, run)
                  .map(band -> domain.original(new Peak(band.low(), 0)).frequency())
                  .orElse(1.0);
    }
    for (int count = 0; count < MOST_CHECKS && run.stopReason().isEmpty(); count++) {
      Stability beyond = checkOriginal(point, growth + margin + step, run);
      Pole further = beyond.pole();
      if (further == null) {
        return new Rightmost(pole, growth, Objects.equals(beyond.stable(), true));
      }
      // A pole that is reported on the moved limit is the known one, within its rounding error.
      if (growthOf(further) > growth + (1 + RESOLUTION) * step) {
        pole = further;
        growth = growthOf(pole);
        step = RESOLUTION * Math.max(Math.abs(growth), margin);
      } else {
        step *= WIDENING;
      }
    }
    return new Rightmost(pole, growth, false);
  }

  private double growthOf(Pole pole) {
    return domain.growth(domain.continuousPole(pole)).value();
  }
}
