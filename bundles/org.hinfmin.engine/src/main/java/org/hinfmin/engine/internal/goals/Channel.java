package org.hinfmin.engine.internal.goals;

import org.hinfmin.api.Band;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;

/**
 * A goal as the providers see it, in continuous time.
 *
 * @param goal with the ports of the system that all goals share
 * @param system the full system whose gain is the goal's
 * @param run with the goal's band
 */
public record Channel(Goal goal, ParametricSystem system, Run run) {
  Band band() {
    return run.options().get(RunOptions.BAND);
  }

  /** The norm on the full system. After a stop it gets a few moments. */
  PeakGain norm(double[] point) {
    Run timed = run.stopReason().isPresent() ? run.withGrace() : run;
    return run.normSolver().peakGain(system, point, timed);
  }
}
