package org.hinfmin.model.internal.naming;

import java.util.List;
import java.util.Optional;
import org.hinfmin.model.Shape;
import org.hinfmin.model.internal.equation.Formula;

/** Honours the sample time that belongs to a system, and points out any other. */
final class SampleTimes {
  /** Octave marks a static gain so. */
  private static final double STATIC = -2;

  /** MATLAB and Octave mark a discrete-time system without a sample time so. */
  private static final double UNSPECIFIED = -1;

  private SampleTimes() {}

  static void apply(Pool pool, Sketch sketch, boolean allowed) {
    List<Candidate> all =
        pool.all().stream().filter(each -> each.label().key().equals(Label.SAMPLE_TIME)).toList();
    List<Candidate> own = all.stream().filter(each -> allowed && belongs(each, pool)).toList();
    if (own.size() == 1 && honour(own.get(0), sketch)) {
      sketch.accountFor(own.get(0));
      return;
    }
    for (Candidate each : all) {
      if (!each.isZero()) {
        sketch.guess(
            each.quoted()
                + " looks like a sample time, but the system is taken as continuous. For discrete"
                + " time, give a .hinf file a 'sample-time'.");
      }
    }
  }

  private static boolean belongs(Candidate candidate, Pool pool) {
    Label label = candidate.label();
    return List.of("Ts", "tsam").contains(label.word())
        && (pool.isInScope(candidate) || label.scope().equals(pool.scope() + ".lti"))
        && !candidate.isComplex()
        && candidate.shape().equals(Optional.of(new Shape(1, 1)));
  }

  private static boolean honour(Candidate candidate, Sketch sketch) {
    double seconds = candidate.realMatrix().get(0, 0);
    if (seconds > 0) {
      sketch.sampleTime(seconds);
      sketch.guess(
          candidate.quoted()
              + " is taken as the sample time, so the system is discrete, with steps of "
              + Formula.number(seconds).text()
              + " s.");
    } else if (seconds == UNSPECIFIED) {
      sketch.sampleTime(1);
      sketch.guess(
          candidate.quoted() + " is -1, so the system is discrete. Its steps are taken as 1 s.");
    }
    return seconds >= 0 || seconds == UNSPECIFIED || seconds == STATIC;
  }
}
