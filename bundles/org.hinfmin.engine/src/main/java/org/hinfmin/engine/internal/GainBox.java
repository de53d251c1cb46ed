package org.hinfmin.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.Band;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.model.SystemText;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes over a controller's gains with an algorithm that needs a finite box. The box takes its
 * size from the plant, within the user's bounds, and is widened for as long as its own walls bind.
 */
record GainBox(ParametricSystem system, Feedback loop, Run run) {
  /** The first box holds gains that make the loop about this strong. */
  private static final double FIRST_REACH = 10;

  private static final double WIDENING = 30;
  private static final int MOST_BOXES = 4;

  /** A box is widened only for as long as that gains this share of the norm. */
  private static final double WORTHWHILE = 1e-3;

  /** A gain beyond this share of a wall is held back by it. */
  private static final double AT_WALL = 0.9;

  Minimum minimize(Algorithm algorithm) {
    double[] base =
        system.parameters().stream()
            .mapToDouble(each -> Math.max(each.min(), Math.min(each.max(), 0)))
            .toArray();
    double[] scales = scales(base);
    Minimum best = null;
    for (int count = 0; ; count++) {
      List<Parameter> box = box(scales, FIRST_REACH * Math.pow(WIDENING, count), best);
      Minimum found =
          algorithm.minimize(
              new ParametricSystem(box, system.e(), system.a(), system.b(), system.c(), system.d())
                  .withFeedback(loop),
              run);
      boolean stable = isStable(found);
      boolean hadStable = best != null && isStable(best);
      boolean gains =
          best == null
              || !hadStable
              || (stable && found.norm().gain() < (1 - WORTHWHILE) * best.norm().gain());
      boolean better =
          best == null
              || !hadStable
              || (stable && found.norm().complete() && found.norm().gain() < best.norm().gain());
      best = best == null || better ? found : best;
      Optional<Status> stop = run.stopReason();
      if (stop.isPresent() && !best.status().isEarly()) {
        return new Minimum(
                best.point(),
                best.norm(),
                stop.get(),
                "the search in a wider range of gains was cut short")
            .withIterations(best.iterations());
      }
      if (stop.isPresent()
          || !gains
          || count + 1 == MOST_BOXES
          || !wallsBind(box, stable ? found.point() : null)) {
        return best;
      }
    }
  }

  private boolean isStable(Minimum found) {
    return run.poleLimit()
        .map(limit -> Objects.equals(limit.check(found.point(), 0, run).stable(), true))
        .orElse(true);
  }

  /** Without a stable point, any wall that is not the user's may be in the way. */
  private boolean wallsBind(List<Parameter> box, double @Nullable [] point) {
    return IntStream.range(0, box.size())
        .anyMatch(
            i ->
                (box.get(i).max() < system.parameters().get(i).max()
                        && (point == null || point[i] > AT_WALL * box.get(i).max()))
                    || (box.get(i).min() > system.parameters().get(i).min()
                        && (point == null || point[i] < AT_WALL * box.get(i).min())));
  }

  private List<Parameter> box(double[] scales, double reach, @Nullable Minimum earlier) {
    var box = new ArrayList<Parameter>();
    for (Parameter given : system.parameters()) {
      double start =
          earlier != null ? earlier.point()[box.size()] : given.start().orElse(Double.NaN);
      double nearest = Math.max(given.min(), Math.min(given.max(), 0));
      double wall =
          Math.max(
              reach * scales[box.size()],
              2 * Math.max(Math.abs(nearest), Double.isNaN(start) ? 0 : Math.abs(start)));
      Parameter cut =
          given.isLogarithmic() || (given.min() >= -wall && given.max() <= wall)
              ? given
              : new Parameter(
                      given.name(), Math.max(given.min(), -wall), Math.min(given.max(), wall))
                  .withLogScale(false)
                  .withUnit(given.unit());
      box.add(Double.isNaN(start) ? cut : cut.withStart(start));
    }
    return box;
  }

  /** For each gain, the size that makes the loop about 1; infinity for any other parameter. */
  private double[] scales(double[] base) {
    double[] scales = new double[base.length];
    Arrays.fill(scales, Double.POSITIVE_INFINITY);
    ParametricSystem plant = loop.plant().filter(whole -> whole.isDefinedAt(base)).orElse(null);
    if (plant == null) {
      Arrays.setAll(scales, i -> system.parameters().get(i).isBounded() ? scales[i] : 1);
      return scales;
    }
    DMatrixSparseCSC b = SystemText.valueOf(plant.b(), base);
    DMatrixSparseCSC c = CommonOps_DSCC.transpose(SystemText.valueOf(plant.c(), base), null, null);
    DMatrixSparseCSC drives = lastColumns(b, loop.d().rows());
    DMatrixSparseCSC senses = lastColumns(c, loop.d().columns());
    double[] u = normalize(drives);
    double[] y = normalize(senses);
    var path =
        new ParametricSystem(
            plant.parameters(),
            plant.e(),
            plant.a(),
            AffineMatrix.constant(drives),
            AffineMatrix.constant(CommonOps_DSCC.transpose(senses, null, null)),
            AffineMatrix.zero(y.length, u.length));
    ParametricSystem continuous =
        plant.sampleTime().isPresent()
            ? TimeDomain.of(path.withSampleTime(plant.sampleTime().getAsDouble()))
                .continuousSystem()
            : path;
    Band dynamics = run.normSolver().dynamicRange(continuous, base, run).orElse(new Band(1, 1));
    double frequency = Math.pow(dynamics.low(), 2.0 / 3) * Math.cbrt(dynamics.high());
    double strength = run.normSolver().gains(continuous, base, new double[] {frequency}, run)[0];
    double gain = strength > 0 && Double.isFinite(strength) ? 1 / strength : 1;
    double rate = plant.sampleTime().isPresent() ? 1 / FIRST_REACH : frequency;
    double coupling = Math.sqrt(gain * rate);
    assign(scales, loop.d(), base, i -> gain * u[i], j -> y[j]);
    assign(scales, loop.c(), base, i -> coupling * u[i], j -> 1);
    assign(scales, loop.b(), base, i -> coupling, j -> y[j]);
    assign(scales, loop.a(), base, i -> rate, j -> 1);
    return scales;
  }

  private static DMatrixSparseCSC lastColumns(DMatrixSparseCSC matrix, int count) {
    var columns = new DMatrixSparseCSC(matrix.numRows, count, 0);
    for (int j = 0; j < count; j++) {
      int source = matrix.numCols - count + j;
      for (int p = matrix.col_idx[source]; p < matrix.col_idx[source + 1]; p++) {
        columns.set(matrix.nz_rows[p], j, matrix.nz_values[p]);
      }
    }
    return columns;
  }

  /** Gives each column the length 1, and returns the factors that did so. */
  private static double[] normalize(DMatrixSparseCSC matrix) {
    double[] factors = new double[matrix.numCols];
    for (int j = 0; j < factors.length; j++) {
      double length =
          Arrays.stream(matrix.nz_values, matrix.col_idx[j], matrix.col_idx[j + 1])
              .reduce(0, Math::hypot);
      factors[j] = length > 0 ? 1 / length : 1;
    }
    CommonOps_DSCC.multColumns(matrix, factors, 0);
    return factors;
  }

  private static void assign(
      double[] scales,
      AffineMatrix block,
      double[] base,
      IntToDoubleFunction byRow,
      IntToDoubleFunction byColumn) {
    for (Term term : block.terms()) {
      double[] slopes = term.coefficient().gradient(base);
      term.matrix()
          .createCoordinateIterator()
          .forEachRemaining(
              entry ->
                  IntStream.range(0, slopes.length)
                      .filter(i -> slopes[i] != 0)
                      .forEach(
                          i ->
                              scales[i] =
                                  byRow.applyAsDouble(entry.row)
                                      * byColumn.applyAsDouble(entry.col)));
    }
  }
}
