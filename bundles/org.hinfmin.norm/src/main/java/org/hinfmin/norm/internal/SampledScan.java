package org.hinfmin.norm.internal;

import org.hinfmin.norm.internal.krylov.Candidate;
import org.hinfmin.norm.internal.krylov.Scan;
import org.hinfmin.numerics.small.DenseTransfer;
import org.hinfmin.numerics.small.SampledCurve;
import org.hinfmin.numerics.stop.Unfinished;

/** Searches a small system that has no linearization, straight from its dense matrices. */
final class SampledScan {
  /** Up to this order, a local model would be about as large as the system. */
  static final int LARGEST_ORDER = 24;

  static final String CAVEAT = "; with s in the equations, this rests on samples and is no proof";

  private SampledScan() {}

  static Scan of(DenseTransfer system, Findings findings) {
    SampledCurve curve = SampledCurve.thorough(system, findings.band(), findings.highest().gain());
    findings.addRivals(curve.peaks());
    findings.checkAxisPoles(curve.axisPoles());
    return new Scan(
        Candidate.of(curve, findings.band()),
        curve.open(),
        curve.open().isEmpty()
            ? "steps that shorten near each pole cover all frequencies" + CAVEAT
            : Unfinished.CHECK);
  }
}
