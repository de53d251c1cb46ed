package org.hinfmin.numerics.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.stop.Checkpoint;

/** The ends of descents from several starts, in the order of the starts. */
public record Multistart(List<Evaluation> ends) {
  public static final Comparator<Evaluation> LOWEST_FIRST =
      Comparator.comparingDouble(Evaluation::value);

  /**
   * One after the other. A descent is told where the earlier ones ended, and may stop on nearing
   * one.
   */
  public static <S> Multistart inTurn(
      List<S> starts, BiFunction<S, List<Evaluation>, Evaluation> descent) {
    var ends = new ArrayList<Evaluation>();
    for (S start : starts) {
      ends.add(descent.apply(start, ends));
    }
    return new Multistart(ends);
  }

  /** On the run's threads. */
  public static <S> Multistart inParallel(
      List<S> starts, Function<S, Evaluation> descent, Run run) {
    return new Multistart(
        Checkpoint.inParallel(
            run,
            starts.stream().<Supplier<Evaluation>>map(start -> () -> descent.apply(start)).toList(),
            0));
  }

  /**
   * The lowest end. An earlier one keeps its place unless it is beaten by the margin, so that a
   * plateau holds still.
   */
  public Evaluation best(double margin) {
    Evaluation best = ends.get(0);
    for (Evaluation end : ends) {
      best = end.value() < best.value() - margin ? end : best;
    }
    return best;
  }

  /** The points that end no more than the margin above the lowest, and are worth finishing. */
  public List<double[]> finalists(double margin) {
    double lowest = best(0).value();
    return ends.stream()
        .filter(end -> end.value() <= lowest + margin)
        .map(Evaluation::point)
        .toList();
  }

  /** Up to so many of the lowest finite ends that pass a test, as starts of the next round. */
  public List<double[]> lowest(int count, Predicate<Evaluation> eligible) {
    return ends.stream()
        .filter(Evaluation::isFinite)
        .sorted(LOWEST_FIRST)
        .filter(eligible)
        .limit(count)
        .map(Evaluation::point)
        .toList();
  }

  /** Likewise the lowest point of each basin, if the ends are samples that map the box. */
  public List<double[]> basins(int count) {
    return lowest(count, each -> isLowestAround(each, ends));
  }

  /** Whether a point is lower than its nearest neighbours, or slopes away from them. */
  private static boolean isLowestAround(Evaluation centre, List<Evaluation> map) {
    return map.stream()
        .filter(other -> !other.equals(centre) && slopeTowards(centre, other) <= 0)
        .sorted(Comparator.comparingDouble(other -> squaredDistance(centre, other)))
        .limit(2L * centre.point().length - 1)
        .allMatch(other -> other.value() >= centre.value());
  }

  private static double slopeTowards(Evaluation from, Evaluation to) {
    return IntStream.range(0, from.point().length)
        .mapToDouble(i -> from.gradient()[i] * (to.point()[i] - from.point()[i]))
        .sum();
  }

  private static double squaredDistance(Evaluation from, Evaluation to) {
    return IntStream.range(0, from.point().length)
        .mapToDouble(i -> Math.pow(to.point()[i] - from.point()[i], 2))
        .sum();
  }
}
