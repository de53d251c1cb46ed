package org.hinfmin.engine.internal.goals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Constraint;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.internal.run.ParameterValues;

/** The full system with its goals. It remembers what it has computed. */
public final class FullProblem {
  private record Question(int goal, List<Double> point) {}

  private final ParametricSystem system;
  private final List<Channel> channels;
  private final List<Constraint> constraints;
  private final PoleLimit limit;
  private final Run run;
  private final Map<Question, PeakGain> norms = new HashMap<>();

  /**
   * Creates the problem.
   *
   * @param system in continuous time, with the ports that the goals name
   * @param limit tells which poles are unstable, whether or not stability is required
   */
  public FullProblem(
      ParametricSystem system,
      List<Channel> channels,
      List<Constraint> constraints,
      PoleLimit limit,
      Run run) {
    this.system = system;
    this.channels = channels;
    this.constraints = constraints;
    this.limit = limit;
    this.run = run;
  }

  ParametricSystem system() {
    return system;
  }

  List<Channel> channels() {
    return channels;
  }

  PoleLimit limit() {
    return limit;
  }

  Run run() {
    return run;
  }

  List<Measure> constraints() {
    return constraints.stream()
        .map(Constraint::excess)
        .<Measure>map(
            excess ->
                point ->
                    Double.isFinite(excess.value(point))
                        ? new Evaluation(point, excess.value(point), excess.gradient(point))
                        : Evaluation.infinite(point))
        .toList();
  }

  public WorstCases.Case norm(int goal, double[] point) {
    Channel channel = channels.get(goal);
    if (!channel.system().isDefinedAt(point)) {
      throw ParameterValues.undefinedAt(system.parameters(), point);
    }
    var question = new Question(goal, Arrays.stream(point).boxed().toList());
    PeakGain norm = norms.get(question);
    if (norm == null) {
      run.progress().stage("searching all frequencies of the full system");
      norm = channel.norm(point);
      if (norm.complete() || run.stopReason().isEmpty()) {
        norms.put(question, norm);
      }
    }
    return new WorstCases.Case(point, norm);
  }

  Stability stability(double[] point) {
    run.progress().stage("checking the stability of the full system");
    return limit.check(point, 0, run.stopReason().isPresent() ? run.withGrace() : run);
  }

  /** The norms at one point, with no search. */
  public WorstCases at(double[] point) {
    return new WorstCases(
        IntStream.range(0, channels.size()).mapToObj(goal -> norm(goal, point)).toList(),
        point,
        constraints().stream().map(each -> each.at(point)).toList());
  }
}
