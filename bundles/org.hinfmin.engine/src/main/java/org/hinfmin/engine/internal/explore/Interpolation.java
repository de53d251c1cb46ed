package org.hinfmin.engine.internal.explore;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.reduction.Interpolant;
import org.hinfmin.numerics.reduction.Projection;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.FullSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.hinfmin.numerics.transfer.Response;

/** A projection that interpolates wherever it has failed a test. */
final class Interpolation implements Approximation {
  /** A factorization adds about so many vectors; more would come from rounding alone. */
  private static final int VECTORS = 8;

  /** The first band reaches this factor beyond the highest peak, or beyond the slowest pole. */
  private static final double BEYOND = 10;

  private final ParametricSystem system;
  private final double[] anchor;
  private final int largest;
  private final Run run;
  private final FullSystem full;
  private final FrequencyRange range;
  private final boolean illConditioned;
  private final Set<List<Double>> points = new HashSet<>();
  private Projection projection;

  Interpolation(ParametricSystem system, double[] anchor, int largest, Run run) {
    this.system = system;
    this.anchor = anchor;
    this.largest = largest;
    this.run = run;
    full = PreparedSystem.of(system, anchor, run).anchoredAt(anchor);
    FixedSystem fixed = full.at(anchor);
    range = new FrequencyRange(fixed);
    illConditioned = fixed.isIllConditioned();
    projection = begin();
  }

  private Projection begin() {
    points.clear();
    return Projection.begin(system, full, anchor, range, illConditioned, true, run);
  }

  @Override
  public AffineModel model() {
    return projection.reduced();
  }

  @Override
  public Optional<FixedSystem> fullAt(double[] point) {
    return Optional.of(full.at(point).assumingIllConditioned(illConditioned));
  }

  @Override
  public double prepare(double[] point, Band band, double[] peaks) {
    if (points.isEmpty()) {
      FixedSystem fixed = fullAt(point).orElseThrow();
      DoubleStream.concat(DoubleStream.of(band.low()), Arrays.stream(peaks))
          .forEach(each -> fixed.respond(each).ifPresent(response -> absorb(point, response)));
    }
    return BEYOND * Arrays.stream(peaks).reduce(Math.max(band.low(), range.slowest()), Math::max);
  }

  /** Bases that other points have filled make way for this one. */
  @Override
  public boolean absorb(double[] point, Response response) {
    if (projection.reducedOrder() >= largest) {
      if (points.equals(Set.of(listed(point)))) {
        return false;
      }
      projection = begin();
    }
    points.add(listed(point));
    int before = projection.reducedOrder();
    int blocks = VECTORS / (2 * Math.min(system.inputs(), system.outputs()));
    projection.expand(List.of(Interpolant.of(response, Math.max(1, blocks))));
    return projection.reducedOrder() > before;
  }

  private static List<Double> listed(double[] point) {
    return Arrays.stream(point).boxed().toList();
  }

  @Override
  public boolean hasRoom() {
    return projection.reducedOrder() < largest / 2;
  }
}
