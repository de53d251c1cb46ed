package org.hinfmin.engine.internal.gains;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hinfmin.api.ControllerSearch;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes over a controller's gains with an algorithm that needs a finite box. The box takes its
 * size from the plant, within the user's bounds, and is widened for as long as its own walls bind.
 * The controller's states are set free one by one, so that no order is worse than the one below.
 */
public final class GainBox {
  /** The first box holds gains that make the loop about this strong. */
  private static final double FIRST_REACH = 10;

  /** Wide enough that few boxes are needed, and narrow enough for a start to stay near. */
  private static final double WIDENING = 30;

  /** Beyond loop gains of about 1e5, rounding decides more than the gains do. */
  private static final int MOST_BOXES = 4;

  /** A box is widened only for as long as that gains this share of the norm. */
  private static final double WORTHWHILE = 1e-3;

  /** A gain beyond this share of a wall is held back by it. */
  private static final double AT_WALL = 0.9;

  /** An idle state is a stationary point, so it starts with this share of a full coupling. */
  private static final double FIRST_COUPLING = 0.1;

  private record Found(Minimum minimum, boolean stable, boolean walled) {
    boolean beats(@Nullable Found other, double share) {
      return other == null
          || !other.stable
          || (stable
              && minimum.norm().complete()
              && minimum.norm().gain() < (1 - share) * other.minimum.norm().gain());
    }
  }

  private final ParametricSystem system;
  private final Feedback loop;
  private final Run run;
  private final Algorithm algorithm;
  private final GainScales scales;
  private @Nullable Found best;
  private int bestOrder;

  public GainBox(ParametricSystem system, Feedback loop, Run run, Algorithm algorithm) {
    this.system = system;
    this.loop = loop;
    this.run = run;
    this.algorithm = algorithm;
    scales = GainScales.of(system, loop, run);
  }

  public Minimum minimize() {
    int highest = Arrays.stream(scales.orders()).max().orElse(0);
    int order = highest;
    while (order > 0 && canDoWith(order - 1)) {
      order--;
    }
    do {
      widen(order++);
    } while (order <= highest && run.stopReason().isEmpty());

    Found winner = Objects.requireNonNull(best);
    Minimum minimum = winner.minimum;
    Optional<Status> stop = run.stopReason();
    if (stop.isPresent() && !minimum.status().isEarly()) {
      return new Minimum(
              minimum.point(),
              minimum.norm(),
              stop.get(),
              "the search at higher gains or orders was cut short")
          .withIterations(minimum.iterations());
    }
    return winner.stable && winner.walled && !minimum.status().isEarly()
        ? minimum.withControllerSearch(
            new ControllerSearch(0, 0, Double.NaN, true, OptionalDouble.empty()))
        : minimum;
  }

  /** Whether the next state has a free pole and may be idle, and some entry is still free then. */
  private boolean canDoWith(int order) {
    int[] entries =
        IntStream.range(0, scales.orders().length)
            .filter(i -> scales.orders()[i] == order + 1)
            .toArray();
    List<Parameter> all = system.parameters();
    return Arrays.stream(entries).anyMatch(i -> scales.poles()[i] && all.get(i).min() < 0)
        && Arrays.stream(entries)
            .allMatch(
                i ->
                    all.get(i).min() <= idle(i)
                        && idle(i) <= all.get(i).max()
                        && all.get(i).start().isEmpty())
        && IntStream.range(0, all.size())
            .anyMatch(i -> scales.orders()[i] <= order && all.get(i).min() < all.get(i).max());
  }

  /** An entry's value in a stable state that does nothing. */
  private double idle(int index) {
    boolean discrete = loop.plant().filter(plant -> plant.sampleTime().isPresent()).isPresent();
    return scales.poles()[index] && !discrete
        ? Math.max(
            system.parameters().get(index).min(),
            -scales.sizes()[index] - run.options().get(RunOptions.DECAY_MARGIN))
        : 0;
  }

  private void widen(int order) {
    for (int count = 0; count < MOST_BOXES; count++) {
      double reach = FIRST_REACH * Math.pow(WIDENING, count);
      List<Parameter> box =
          IntStream.range(0, system.parameters().size())
              .mapToObj(i -> range(i, order, reach))
              .toList();
      Minimum minimum =
          algorithm.minimize(
              new ParametricSystem(box, system.e(), system.a(), system.b(), system.c(), system.d())
                  .withFeedback(loop),
              run);
      boolean stable =
          run.poleLimit()
              .map(limit -> Objects.equals(limit.check(minimum.point(), 0, run).stable(), true))
              .orElse(true);
      var found = new Found(minimum, stable, wallsBind(box, stable ? minimum.point() : null));
      boolean gains = found.beats(best, WORTHWHILE);
      if (found.beats(best, 0)) {
        best = found;
        bestOrder = order;
      }
      if (run.stopReason().isPresent() || !gains || !found.walled) {
        return;
      }
    }
  }

  /** Without a stable point, any wall that is not the user's may be in the way. */
  private boolean wallsBind(List<Parameter> box, double @Nullable [] point) {
    return IntStream.range(0, box.size())
        .filter(i -> box.get(i).min() < box.get(i).max())
        .anyMatch(
            i ->
                (box.get(i).max() < system.parameters().get(i).max()
                        && (point == null || point[i] > AT_WALL * box.get(i).max()))
                    || (box.get(i).min() > system.parameters().get(i).min()
                        && (point == null || point[i] < AT_WALL * box.get(i).min())));
  }

  private Parameter range(int index, int order, double reach) {
    Parameter given = system.parameters().get(index);
    if (scales.orders()[index] > order) {
      return new Parameter(given.name(), idle(index), idle(index));
    }
    double start = start(index);
    double wall =
        Math.max(
            reach * scales.sizes()[index],
            2
                * Math.max(
                    Math.abs(GainScales.nearestToZero(given)),
                    Double.isNaN(start) ? 0 : Math.abs(start)));
    Parameter cut =
        given.isLogarithmic() || (given.min() >= -wall && given.max() <= wall)
            ? given
            : new Parameter(given.name(), Math.max(given.min(), -wall), Math.min(given.max(), wall))
                .withLogScale(false)
                .withUnit(given.unit());
    return Double.isNaN(start) ? cut : cut.withStart(start);
  }

  /** NaN if there is none. */
  private double start(int index) {
    Parameter given = system.parameters().get(index);
    if (best == null || !best.stable) {
      return given.start().orElse(Double.NaN);
    }
    return scales.orders()[index] > bestOrder && !scales.poles()[index]
        ? Math.min(given.max(), FIRST_COUPLING * scales.sizes()[index])
        : best.minimum.point()[index];
  }
}
