package org.hinfmin.numerics.small;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Counts the roots of det K(s) in the right half-plane by the argument principle, and finds them
 * and those near the axis. The system is small and real, and its coefficients are analytic there.
 * The contour goes up the imaginary axis and round a square to the real axis; its mirror image
 * closes it.
 */
public final class RightRoots {
  /**
   * For an optimizer the square reaches this far above the highest corner, in so many steps for
   * each state.
   */
  private static final double QUICK_REACH = 100;

  /** A resonance takes about twice this many, and two states make one. */
  private static final int QUICK_STEPS = 50;

  /**
   * A thorough count, as steps times the cube of the order with some overhead for each: some
   * seconds.
   */
  private static final double THOROUGH_WORK = 2e9;

  /** What the coefficients cost at each step, in the same units. */
  private static final double STEP_OVERHEAD = 20_000;

  /** No step is shorter than this share of |s|. A root that asks for less is on the contour. */
  private static final double ON_CONTOUR = 1e-12;

  /** Likewise at 0, as a share of the square. */
  private static final double AT_ORIGIN = 1e-20;

  /**
   * With steps this long, relatively, the delays have lost their hold, and no root lies further
   * out.
   */
  private static final double ASYMPTOTIC = 1e-2;

  /** Newton's method converges quadratically, or by halves to a double root. */
  private static final int NEWTON_STEPS = 50;

  /** A relative step this short leaves an error of about its square. */
  private static final double CONVERGED = 1e-8;

  /** Roots that are closer than this share of their modulus are one. */
  private static final double SAME_ROOT = 1e-6;

  /**
   * Lines that are walked in search of missing roots lie this factor apart, over twelve decades.
   */
  private static final double LINE_RATIO = 4;

  /** They reach from the square's side down to twelve decades below. */
  private static final int MOST_LINES = 20;

  /** Of the places where a walk comes near a root, this many of the nearest are followed up. */
  private static final int MOST_STARTS = 12;

  private final DenseTransfer system;
  private final List<Complex> roots = new ArrayList<>();
  private final Probe.Care care;
  private int budget;
  private int count = -1;
  private boolean complete;

  private RightRoots(DenseTransfer system, Probe.Care care, double size, int steps) {
    this.care = care;
    this.system = system;
    budget = steps;
    var up = new Leg(Complex.ZERO, Complex.imaginary(size), size);
    double reached = up.last.s.im();
    budget = steps;
    up.findRoots();
    if (!up.touchedRoot && reached > 0) {
      var across = new Leg(up.last.s, new Complex(reached, reached), size);
      var down = new Leg(across.last.s, Complex.real(reached), size);
      double turns = -(up.angle + across.angle + down.angle) / Math.PI;
      count =
          budget > 0
                  && !across.touchedRoot
                  && !down.touchedRoot
                  && Math.abs(turns - Math.rint(turns)) < 0.1
              ? (int) Math.rint(turns)
              : -1;
      complete = count >= 0 && reached == size && up.lastShare >= ASYMPTOTIC;
    }
    for (int line = 1; line <= MOST_LINES && unstableFound() < count && budget > 0; line++) {
      double x = reached / Math.pow(LINE_RATIO, line);
      new Leg(Complex.real(x), new Complex(x, reached), size).findRoots();
    }
  }

  static RightRoots quick(DenseTransfer system) {
    return new RightRoots(
        system,
        Probe.Care.QUICK,
        QUICK_REACH * system.corner(),
        QUICK_STEPS * (system.order() + 2));
  }

  /** Searches a square of this size, which should reach far above all dynamics. */
  public static RightRoots thorough(DenseTransfer system, double size) {
    return new RightRoots(
        system,
        Probe.Care.THOROUGH,
        size,
        (int) (THOROUGH_WORK / (Math.pow(system.order(), 3) + STEP_OVERHEAD)));
  }

  /** Those that were found in the upper half-plane, on either side of the axis. */
  public List<Complex> roots() {
    return roots;
  }

  /** Whether the whole right half-plane was shown to hold none. */
  public boolean isEmpty() {
    return complete && count == 0;
  }

  /** Whether the count is 0 as far up as it went, but the delays had not died down there. */
  public boolean isEmptySoFar() {
    return !complete && count == 0;
  }

  private int unstableFound() {
    return roots.stream()
        .filter(root -> root.re() > 0)
        .mapToInt(root -> root.isReal() ? 1 : 2)
        .sum();
  }

  /** Newton's method on det K, with the roots that are known divided out. */
  private void follow(Complex start, double farthest) {
    Complex s = start;
    for (int step = 0; step < NEWTON_STEPS && s.minus(start).abs() <= farthest; step++) {
      Complex slope = new Probe(system, s, care).logarithmicSlope();
      for (Complex root : roots) {
        slope = slope.minus(s.minus(root).inverse());
        slope = root.isReal() ? slope : slope.minus(s.minus(root.conjugate()).inverse());
      }
      Complex change = slope.inverse();
      s = s.minus(change);
      if (change.abs() <= CONVERGED * s.abs()) {
        var root =
            new Complex(s.re(), Math.abs(s.im()) < SAME_ROOT * s.abs() ? 0 : Math.abs(s.im()));
        if (roots.stream().noneMatch(known -> known.minus(root).abs() <= SAME_ROOT * root.abs())) {
          roots.add(root);
        }
        return;
      }
    }
  }

  /** A walk along a straight line that is parallel to an axis. */
  private final class Leg {
    /** A point of the walk, with the length of a safe step from it. */
    private record Stop(Complex s, double reach) {}

    private final List<Stop> stops = new ArrayList<>();
    private Probe last;
    private double angle;
    private double lastShare;
    private boolean touchedRoot;

    Leg(Complex from, Complex to, double size) {
      double length = to.minus(from).abs();
      var direction =
          new Complex(Math.signum(to.re() - from.re()), Math.signum(to.im() - from.im()));
      last = new Probe(system, from, care);
      for (double left = length; left > 0 && budget > 0; left = to.minus(last.s).abs()) {
        Checkpoint.pass();
        double shortest = Math.max(ON_CONTOUR * last.s.abs(), AT_ORIGIN * size);
        double reach = last.reach(direction, shortest, size, any -> true);
        stops.add(new Stop(last.s, reach));
        lastShare = reach / last.s.abs();
        advance(direction, reach, shortest, to);
      }
    }

    private void advance(Complex direction, double reach, double shortest, Complex end) {
      for (double step = reach; ; step /= 2) {
        budget--;
        var next =
            new Probe(
                system,
                step >= end.minus(last.s).abs() ? end : last.s.plus(direction.times(step)),
                care);
        double turn = last.turnTo(next);
        if (!Double.isNaN(turn) || step <= shortest) {
          touchedRoot |= step <= shortest;
          angle += turn;
          last = next;
          return;
        }
      }
    }

    /** A root is near where the steps are shorter than before and after, and at the start. */
    void findRoots() {
      IntStream.range(0, stops.size())
          .filter(
              i ->
                  i == 0
                      || (stops.get(i).reach <= stops.get(i - 1).reach
                          && i + 1 < stops.size()
                          && stops.get(i).reach < stops.get(i + 1).reach))
          .mapToObj(stops::get)
          .sorted(Comparator.comparingDouble(Stop::reach))
          .limit(MOST_STARTS)
          // Off the real axis, so that a start on it can reach a complex root.
          .forEach(
              stop ->
                  follow(
                      stop.s.plus(Complex.imaginary(stop.reach / 2)),
                      QUICK_REACH * (stop.reach + stop.s.abs())));
    }
  }
}
