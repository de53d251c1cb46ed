package org.hinfmin.norm.internal.krylov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Basis;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.DenseFunction;
import org.hinfmin.numerics.small.DenseTransfer;
import org.hinfmin.numerics.sparse.MatrixFunction;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.sparse.Weight;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;

/**
 * A local model of a system whose K(s) = Σ fⱼ(s)Kⱼ is no pencil. With one factorization at σ, the
 * state solves (I + Σ (fⱼ(s) − fⱼ(σ)) K(σ)⁻¹Kⱼ) x = K(σ)⁻¹B(s). That is projected on a space which
 * grows by its own residuals, as in the nonlinear Arnoldi method (Voss, 2004). For a pencil it is
 * the Krylov space.
 *
 * <p>All long vectors are kept as coordinates in one basis, so a residual is cheap.
 */
final class TermwiseModel {
  /** Of the residuals of several inputs, those above this share of the largest join the space. */
  private static final double LARGE_RESIDUAL = 0.1;

  /** For each input. With fewer, a model would hardly reach past its nearest resonance. */
  private static final int FEWEST_STEPS = 16;

  /**
   * Sampling a model of size k costs about as much as building one for a system of this many times
   * k³ bytes.
   */
  private static final double BYTES_PER_CUBE = 200;

  /** A fixed matrix with its weight, by the columns that it has given so far. */
  private record Images(MatrixFunction.Summand term, List<Vector> columns) {
    static Images of(MatrixFunction.Summand term) {
      return new Images(term, new ArrayList<>());
    }

    Vector times(Side side, Vector x) {
      return x.map(part -> side.multiply(term.matrix(), part));
    }
  }

  private final Resolvent resolvent;
  private final Side side;
  private final int inputs;
  private final int limit;
  private final int capacity;
  private final Basis outer = Basis.nearlyOrthogonal();

  /** The model's space, in the coordinates of the outer basis. */
  private final Basis space = Basis.orthogonal();

  private final List<Images> loads;
  private final List<Images> moving;
  private final List<Images> observed;
  private final DenseFunction feedthrough;
  private final double startNorm;
  private Stage stage;

  /**
   * The model at one size.
   *
   * @param images the matrix of the equation above times the space, in outer coordinates
   * @param right its right-hand side, likewise
   */
  private record Stage(
      DenseTransfer model,
      DenseFunction k,
      DenseFunction b,
      DenseFunction images,
      DenseFunction right) {}

  TermwiseModel(Resolvent resolvent) {
    this.resolvent = resolvent;
    FixedSystem system = resolvent.system();
    side = system.narrowSide();
    inputs = system.port(side).columns();
    loads = system.port(side).summands().stream().map(Images::of).toList();
    moving =
        system.operator().summands().stream()
            .filter(term -> term.weight().varies())
            .map(Images::of)
            .toList();
    observed = system.port(side.opposite()).summands().stream().map(Images::of).toList();
    feedthrough =
        DenseFunction.of(
            side == Side.INPUT ? system.feedthrough() : system.feedthrough().transposed());
    double worthwhile =
        Math.max(FEWEST_STEPS, Math.cbrt((double) system.bytesWith(1) / BYTES_PER_CUBE));
    limit =
        (int) Math.min(Arnoldi.mostSteps(system.order(), inputs), worthwhile * inputs)
            + loads.size() * inputs;
    capacity = loads.size() * inputs + moving.size() * limit;
    for (Images load : loads) {
      for (int j = 0; j < inputs; j++) {
        load.columns.add(solved(load.times(Side.INPUT, Vector.unit(inputs, j))));
      }
    }
    loads.forEach(load -> load.columns.forEach(this::take));
    stage = build();
    startNorm = stage.right.at(resolvent.shift()).frobenius();
  }

  private Vector solved(Vector right) {
    return padded(outer.extend(resolvent.solve(side, right), Cover.FINEST), capacity);
  }

  private static Vector padded(Vector x, int length) {
    return x.map(part -> Arrays.copyOf(part, length));
  }

  private void take(Vector coordinates) {
    int before = space.size();
    if (before < Math.min(limit, outer.size())) {
      space.extend(padded(coordinates, capacity), Arnoldi.DEPENDENT);
    }
    if (space.size() > before) {
      Vector state = outer.combine(padded(space.vectors().get(before), outer.size()));
      moving.forEach(term -> term.columns.add(solved(term.times(side, state))));
      observed.forEach(port -> port.columns.add(port.times(Side.OUTPUT, state)));
    }
  }

  /**
   * Takes the residual at a frequency into the space, and tells whether there was room and anything
   * new.
   */
  boolean growAt(double frequency) {
    int before = space.size();
    ComplexMatrix residuals = residuals(frequency).transpose();
    double largest =
        IntStream.range(0, inputs).mapToDouble(j -> residuals.row(j).norm()).max().orElseThrow();
    IntStream.range(0, inputs)
        .mapToObj(residuals::row)
        .filter(each -> each.norm() > LARGE_RESIDUAL * largest)
        .forEach(this::take);
    stage = space.size() > before ? build() : stage;
    return space.size() > before;
  }

  private Stage build() {
    int size = space.size();
    ComplexMatrix basis = matrix(space.vectors(), outer.size());
    ComplexMatrix adjoint =
        matrix(space.vectors().stream().map(Vector::conjugate).toList(), outer.size()).transpose();
    var parts = new ArrayList<>(function(moving, outer.size(), size).parts());
    parts.forEach(part -> basis.add(part.weight().at(resolvent.shift()).times(-1), part.matrix()));
    parts.add(new DenseFunction.Part(Weight.ONE, basis));
    var images = new DenseFunction(outer.size(), size, parts);
    DenseFunction right = function(loads, outer.size(), inputs);
    DenseFunction k = images.after(adjoint);
    DenseFunction b = right.after(adjoint);
    return new Stage(
        new DenseTransfer(k, b, function(observed, feedthrough.rows(), size), feedthrough),
        k,
        b,
        images,
        right);
  }

  private static DenseFunction function(List<Images> terms, int rows, int columns) {
    return new DenseFunction(
        rows,
        columns,
        terms.stream()
            .map(each -> new DenseFunction.Part(each.term.weight(), matrix(each.columns, rows)))
            .toList());
  }

  private static ComplexMatrix matrix(List<Vector> columns, int rows) {
    var matrix = new ComplexMatrix(rows, columns.size());
    for (int j = 0; j < columns.size(); j++) {
      matrix.setColumn(j, padded(columns.get(j), rows));
    }
    return matrix;
  }

  /** The small system, whose gain is the model's. */
  DenseTransfer transfer() {
    return stage.model;
  }

  /** The size of the states at the shift. */
  double startNorm() {
    return startNorm;
  }

  ComplexMatrix residuals(double frequency) {
    Complex s = Complex.imaginary(frequency);
    ComplexMatrix states = new ComplexLu(stage.k.at(s)).solve(stage.b.at(s));
    return stage.right.at(s).minus(stage.images.at(s).times(states));
  }
}
