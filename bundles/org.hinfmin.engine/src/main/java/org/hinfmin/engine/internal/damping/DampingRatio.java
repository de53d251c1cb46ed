package org.hinfmin.engine.internal.damping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.ModalDamping;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.engine.internal.derivatives.DifferencedCoefficient;
import org.hinfmin.model.Blocks;
import org.hinfmin.numerics.bound.ModalRoute;
import org.hinfmin.numerics.damping.CriticalDamping;
import org.hinfmin.numerics.damping.DampedModes;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.host.Host;
import org.hinfmin.numerics.host.Monomial;
import org.hinfmin.numerics.host.PolynomialSystem;
import org.hinfmin.numerics.preparation.Velocities;
import org.hinfmin.numerics.sparse.SharedPattern;
import org.hinfmin.numerics.sparse.SparseMatrices;

/** A structure's damping ratio, checked, with the two ways to write it as ordinary terms. */
public final class DampingRatio {
  /** Up to this many rows the damping matrix is simply formed. */
  private static final int SMALL = 150;

  /** And up to this many if the modes do not serve, which takes some seconds. */
  private static final int LARGEST_DENSE = 600;

  /**
   * If parameters change the modes' shapes, each entry is a function of them, and this many rows is
   * the limit.
   */
  private static final int LARGEST_VARYING = 60;

  /** Matrices from text files are symmetric, or in proportion, to about this share. */
  private static final double ROUNDING = 1e-12;

  /** The points that one gradient takes, for many parameters and two threads. */
  private static final int REMEMBERED = 128;

  private final ParametricSystem system;
  private final ModalDamping damping;
  private final int size;
  private final List<double[]> points;
  private final DMatrixSparseCSC mass;
  private final DMatrixSparseCSC stiffness;
  private final Map<List<Double>, DMatrixRMaj> known = new HashMap<>();

  /** The point must be one at which the system is defined. */
  public DampingRatio(ParametricSystem system, ModalDamping damping, double[] point) {
    this.system = system;
    this.damping = damping;
    size = damping.mass().rows();
    points = ModalRoute.testPoints(system, point);
    if (!damping.mass().isReal()
        || !damping.stiffness().isReal()
        || system.sampleTime().isPresent()) {
      throw new InputException(
          "damping-ratio needs a real mass and stiffness without s, in continuous time. Give the"
              + " losses in one way only.");
    }
    mass = symmetric("mass", damping.mass(), point);
    stiffness = symmetric("stiffness", damping.stiffness(), point);
  }

  private static DMatrixSparseCSC symmetric(String name, AffineMatrix sum, double[] point) {
    DMatrixSparseCSC matrix = SharedPattern.of(sum).evaluate(sum, point);
    DMatrixSparseCSC part = SparseMatrices.symmetricPart(matrix);
    if (!part.equals(matrix)
        && Columns.norm(SparseMatrices.sum(part, -1, matrix).nz_values)
            > ROUNDING * Columns.norm(part.nz_values)) {
      throw new InputException(
          "damping-ratio needs modes, but the "
              + name
              + " is not symmetric. Give a damping matrix instead.");
    }
    return part;
  }

  /**
   * The lowest modes of a large structure, if they serve all its parameters. The probes are as in
   * {@link DampedModes#of}.
   */
  public Optional<DampedModes> modes(int probes, Run run) {
    if (size <= SMALL || !keepsShapes() || system.dependsOnS()) {
      return Optional.empty();
    }
    var factor = new Monomial(scale(), 2 * damping.ratio(), 1);
    return Optional.of(PolynomialSystem.of(system, Velocities.of(system.e(), system.a()), points))
        .filter(
            form ->
                form.degree() == 2
                    && form.size() == size
                    && !form.inputs().isEmpty()
                    && !form.outputs().isEmpty())
        .flatMap(form -> Host.of(form, points, stiffness, mass))
        .filter(host -> host.commuting().isEmpty())
        .flatMap(host -> DampedModes.of(host, factor, probes, run));
  }

  /** Whether the parameters only scale the mass and the stiffness, each as a whole. */
  private boolean keepsShapes() {
    return Stream.of(damping.mass(), damping.stiffness())
        .allMatch(
            sum ->
                points.stream()
                    .allMatch(
                        point -> {
                          double[] rest = sum.weights(point);
                          Columns.add(rest, -growth(sum, point), sum.weights(points.get(0)));
                          return Columns.norm(rest) <= ROUNDING * Columns.norm(sum.weights(point));
                        }));
  }

  private double growth(AffineMatrix sum, double[] point) {
    double[] first = sum.weights(points.get(0));
    return Columns.dot(sum.weights(point), first) / Columns.dot(first, first);
  }

  /** The factor by which such parameters scale the critical damping. */
  private Coefficient scale() {
    ToDoubleFunction<double[]> scale =
        point -> Math.sqrt(growth(damping.mass(), point) * growth(damping.stiffness(), point));
    return points.stream().allMatch(point -> scale.applyAsDouble(point) == 1)
        ? Coefficient.constant(1)
        : new DifferencedCoefficient(scale, system.parameters());
  }

  /** The system with the damping matrix itself. */
  public ParametricSystem dense() {
    boolean fixed = keepsShapes();
    if (size > (fixed ? LARGEST_DENSE : LARGEST_VARYING)) {
      throw new InputException(
          fixed
              ? "damping-ratio cannot be applied to this structure of more than "
                  + LARGEST_DENSE
                  + " rows. It needs a semidefinite mass and stiffness whose lowest modes are not"
                  + " lost in rounding, no s in the equations, and further terms that are multiples"
                  + " of those two or act on at most 36 rows. Give Rayleigh damping instead, as in"
                  + " 'damping: a*M + b*K'."
              : "damping-ratio applies to the modes of the mass and the stiffness, and here"
                  + " parameters change those. Beyond "
                  + LARGEST_VARYING
                  + " rows they may only scale either as a whole. Write springs and tuned masses as"
                  + " attachments, which the ratio leaves out.");
    }
    DMatrixRMaj first =
        critical(points.get(0))
            .orElseThrow(
                () ->
                    new InputException(
                        "damping-ratio needs natural frequencies, but the mass or the stiffness is"
                            + " not positive semidefinite. Check their signs, or give a damping"
                            + " matrix instead."));
    var terms = new ArrayList<Term>();
    if (fixed) {
      terms.add(new Term(scale(), DConvertMatrixStruct.convert(first, (DMatrixSparseCSC) null, 0)));
    } else {
      IntStream.range(0, size)
          .forEach(i -> IntStream.rangeClosed(0, i).forEach(j -> terms.add(entry(i, j))));
    }
    AffineMatrix a =
        new Blocks(system.order(), system.order())
            .add(0, 0, 1, system.a())
            .add(size, size, -damping.ratio(), new AffineMatrix(size, size, terms))
            .sum();
    return new ParametricSystem(
            system.parameters(), system.e(), a, system.b(), system.c(), system.d())
        .withPositiveFrequencies();
  }

  private Term entry(int row, int column) {
    var place = new DMatrixSparseCSC(size, size, 2);
    place.set(row, column, 1);
    place.set(column, row, 1);
    return new Term(
        new DifferencedCoefficient(
            point -> critical(point).map(matrix -> matrix.get(row, column)).orElse(Double.NaN),
            system.parameters()),
        place);
  }

  private synchronized Optional<DMatrixRMaj> critical(double[] point) {
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    return Optional.ofNullable(
        known.computeIfAbsent(
            Arrays.stream(point).boxed().toList(),
            any ->
                CriticalDamping.of(damping.mass().dense(point), damping.stiffness().dense(point))
                    .orElse(null)));
  }
}
