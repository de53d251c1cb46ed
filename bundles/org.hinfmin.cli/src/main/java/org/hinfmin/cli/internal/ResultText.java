package org.hinfmin.cli.internal;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import org.hinfmin.api.Band;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Pole;
import org.hinfmin.api.Stability;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;

/** A result for people: the answer first, then what it rests on. */
final class ResultText {
  private static final int NORM_DIGITS = 10;
  private static final int PARAMETER_DIGITS = 7;

  private ResultText() {}

  static void write(PrintWriter out, Report report) {
    Result result = report.result();
    ParametricSystem system = report.model().system();
    var table = new Table();
    table.row(
        "Model",
        String.join(
            ", ",
            report.model().name() + ": " + Numbers.counted(system.order(), "state"),
            Numbers.counted(system.inputs(), "input"),
            Numbers.counted(system.outputs(), "output")));
    table.row(normName(report), Numbers.rounded(result.norm(), NORM_DIGITS) + where(report));
    for (Parameter parameter : system.parameters()) {
      String bound = report.activeBounds().get(parameter.name());
      table.row(
          "  " + parameter.name(),
          (Numbers.rounded(report.valueOf(parameter), PARAMETER_DIGITS) + " " + parameter.unit())
                  .strip()
              + (bound == null ? "" : "  (" + bound + " bound)"));
    }
    table.row();
    if (report.isMinimization()) {
      table.row("Optimum", optimum(report));
    }
    table.row("Peak", result.minimum().norm().check());
    table.row("Stable", stability(result.stability()));
    if (report.isMinimization() || result.status().isEarly()) {
      OptionalDouble gap = result.minimum().gap();
      table.row(
          result.status().isEarly() ? "Stopped early" : "Converged",
          result.minimum().reason()
              + (gap.isPresent() ? " (gap " + Numbers.rounded(gap.getAsDouble(), 1) + ")" : ""));
    }
    table.row(
        "Work",
        (report.isMinimization()
                ? Numbers.counted(result.minimum().iterations().size(), "iteration") + ", "
                : "")
            + Numbers.counted(result.factorizations(), "factorization")
            + ", "
            + Numbers.rounded(result.seconds(), 2)
            + " s");
    table.print(out);
  }

  private static String normName(Report report) {
    Boolean stable = report.result().stability().stable();
    if (!report.band().equals(Band.ALL) || !report.result().minimum().norm().complete()) {
      return "Peak gain";
    }
    return stable != null && stable ? "H-infinity norm" : "L-infinity norm";
  }

  private static String where(Report report) {
    double frequency = report.result().frequency();
    Band band = report.band();
    return (Double.isInfinite(frequency)
            ? " as the frequency goes to infinity"
            : " at " + Numbers.rounded(frequency, PARAMETER_DIGITS) + " rad/s")
        + (band.equals(Band.ALL)
            ? ""
            : ", in the band "
                + Numbers.rounded(band.low(), PARAMETER_DIGITS)
                + ":"
                + Numbers.rounded(band.high(), PARAMETER_DIGITS));
  }

  private static String optimum(Report report) {
    Minimum minimum = report.result().minimum();
    String subject = minimum.gap().isPresent() ? "the reduced model" : "the full system";
    if (minimum.status().isEarly()) {
      return "not reached; this is the best point that was verified";
    }
    if (report.isGlobal()) {
      return "global for " + subject + ", if the curvature bound holds";
    }
    return "local, and the lowest found in the box"
        + (minimum.lowerBound().isPresent()
            ? "; "
                + subject
                + " stays above "
                + Numbers.rounded(minimum.lowerBound().getAsDouble(), 4)
                + " if the curvature bound holds"
            : "");
  }

  private static String stability(Stability stability) {
    Boolean stable = stability.stable();
    Pole pole = stability.pole();
    String verdict = stable == null ? "undecided" : stable ? "yes" : "no";
    if (pole != null) {
      verdict +=
          ", with a pole at "
              + Numbers.rounded(pole.real(), 5)
              + (pole.imaginary() == 0 ? "" : " +/- " + Numbers.rounded(pole.imaginary(), 5) + "i");
    }
    return verdict + " (" + stability.check() + ")";
  }
}
