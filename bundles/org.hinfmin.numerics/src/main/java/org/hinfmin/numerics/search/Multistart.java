package org.hinfmin.numerics.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    var downhill = new ArrayList<Evaluation>();
    double nearestLower = Double.POSITIVE_INFINITY;
    for (Evaluation other : map) {
      if (slopeTowards(centre, other) <= 0 && !other.equals(centre)) {
        downhill.add(other);
        if (other.value() < centre.value()) {
          nearestLower = Math.min(nearestLower, squaredDistance(centre, other));
        }
      }
    }
    int nearer = 0;
    for (Evaluation other : downhill) {
      nearer += squaredDistance(centre, other) < nearestLower ? 1 : 0;
    }
    return nearer >= Math.min(downhill.size(), 2 * centre.point().length - 1);
  }

  private static double slopeTowards(Evaluation from, Evaluation to) {
    double slope = 0;
    for (int i = 0; i < from.point().length; i++) {
      slope += from.gradient()[i] * (to.point()[i] - from.point()[i]);
    }
    return slope;
  }

  private static double squaredDistance(Evaluation from, Evaluation to) {
    double sum = 0;
    for (int i = 0; i < from.point().length; i++) {
      double gap = to.point()[i] - from.point()[i];
      sum += gap * gap;
    }
    return sum;
  }
}
