package org.hinfmin.numerics.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.SharedPattern;
import org.hinfmin.numerics.sparse.SparseProducts;
import org.hinfmin.numerics.transfer.FullSystem;

/**
 * Bases in which a structure stays one: positions and velocities share their shapes, so the reduced
 * system has a mass, a damping and a stiffness of its own. A few further states, such as a
 * controller's, are kept as they are.
 */
final class SecondOrderBases implements Bases {
  /** With more further states than this, keeping them would cost more than the form is worth. */
  private static final int MOST_KEPT = 20;

  private final int order;
  private final int[] positions;
  private final int[] velocities;
  private final int[] kept;

  /**
   * For each position, the entry of E in its row, and what turns it into its velocity at the
   * frequency.
   */
  private final double[] kinematic;

  private final double[] rates;
  private final DMatrixSparseCSC e;
  private final OrthogonalBases shapes;
  private final List<double[]> right = new ArrayList<>();
  private final List<double[]> left = new ArrayList<>();
  private double perMass;

  private SecondOrderBases(
      ParametricSystem system, double[] point, int[] velocity, double frequency, Run run) {
    order = velocity.length;
    positions = IntStream.range(0, order).filter(i -> velocity[i] >= 0).toArray();
    velocities = Arrays.stream(positions).map(i -> velocity[i]).toArray();
    var further = new BitSet();
    further.set(0, order);
    IntStream.concat(Arrays.stream(positions), Arrays.stream(velocities)).forEach(further::clear);
    kept = further.stream().toArray();
    e = SharedPattern.of(system.e()).evaluate(system.e(), point);
    DMatrixSparseCSC a = SharedPattern.of(system.a()).evaluate(system.a(), point);
    kinematic = Arrays.stream(positions).mapToDouble(i -> e.unsafe_get(i, i)).toArray();
    rates =
        Arrays.stream(positions)
            .mapToDouble(i -> frequency * e.unsafe_get(i, i) / a.unsafe_get(i, velocity[i]))
            .toArray();
    shapes = new OrthogonalBases(run);
    for (int state : kept) {
      right.add(Vector.unit(order, state).re());
      left.add(Vector.unit(order, state).re());
    }
  }

  /**
   * Nothing unless nearly all states are positions and velocities, tied by equations without
   * parameter or input.
   */
  static Optional<Bases> of(FullSystem full, double[] point, DoubleSupplier frequency, Run run) {
    ParametricSystem system = full.system();
    int[] velocity = full.velocities();
    long pairs = Arrays.stream(velocity).filter(j -> j >= 0).count();
    double[] corner = system.parameters().stream().mapToDouble(Parameter::min).toArray();
    boolean suits =
        pairs > MOST_KEPT
            && system.order() - 2 * pairs <= MOST_KEPT
            && Stream.concat(
                    system.b().terms().stream(),
                    Stream.of(system.e(), system.a())
                        .flatMap(matrix -> matrix.terms().stream())
                        .filter(term -> !isConstant(term.coefficient(), point, corner)))
                .flatMapToInt(
                    term -> Arrays.stream(term.matrix().nz_rows, 0, term.matrix().nz_length))
                .allMatch(row -> velocity[row] < 0);
    return suits
        ? Optional.of(new SecondOrderBases(system, point, velocity, frequency.getAsDouble(), run))
        : Optional.empty();
  }

  private static boolean isConstant(Coefficient coefficient, double[] point, double[] corner) {
    return coefficient.value(point) == coefficient.value(corner)
        && Columns.norm(coefficient.gradient(point)) == 0;
  }

  @Override
  public List<double[]> right() {
    return right;
  }

  @Override
  public List<double[]> left() {
    return left;
  }

  /** Of the left vector only the equations of motion count, since the others hold exactly. */
  @Override
  public void append(double[] state, double[] costate) {
    int before = shapes.right().size();
    shapes.append(gather(state, positions), gather(costate, velocities));
    if (shapes.right().size() > before) {
      double[] shape = shapes.right().get(before);
      double[] moving = scatter(velocities, k -> rates[k] * shape[k]);
      if (before == 0) {
        // The equations of motion get the size of the others, which pivoting relies on.
        double momentum = Columns.norm(SparseProducts.times(e, moving));
        perMass = momentum > 0 ? 1 / momentum : 1;
      }
      double[] test = shapes.left().get(before);
      right.addAll(List.of(scatter(positions, k -> shape[k]), moving));
      left.addAll(
          List.of(
              scatter(positions, k -> shape[k] / kinematic[k]),
              scatter(velocities, k -> perMass * test[k])));
    }
  }

  @Override
  public double[] coordinates(double[] x) {
    double[] unscaled = gather(x, velocities);
    Arrays.setAll(unscaled, k -> unscaled[k] / rates[k]);
    double[][] blocks = {shapes.coordinates(gather(x, positions)), shapes.coordinates(unscaled)};
    return IntStream.range(0, right.size())
        .mapToDouble(
            j ->
                j < kept.length ? x[kept[j]] : blocks[(j - kept.length) % 2][(j - kept.length) / 2])
        .toArray();
  }

  private static double[] gather(double[] x, int[] places) {
    return Arrays.stream(places).mapToDouble(i -> x[i]).toArray();
  }

  private double[] scatter(int[] places, IntToDoubleFunction values) {
    double[] x = new double[order];
    for (int k = 0; k < places.length; k++) {
      x[places[k]] = values.applyAsDouble(k);
    }
    return x;
  }
}
