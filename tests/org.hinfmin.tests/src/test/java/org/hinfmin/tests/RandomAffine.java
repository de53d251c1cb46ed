package org.hinfmin.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.RandomMatrices_DSCC;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;

/** A seeded sparse system with two parameters in all five matrices, for tests of derivatives. */
public final class RandomAffine {
  private RandomAffine() {}

  public static ParametricSystem of(int order, int inputs, int outputs) {
    var random = new Random(31L * inputs + outputs);
    Coefficient first = Systems.function(0, Math::sin, Math::cos);
    Coefficient second = Systems.function(1, x -> x * x, x -> 2 * x);
    var rotation = new DMatrixRMaj(order, order);
    for (int i = 0; i < order; i++) {
      rotation.set(i, i, -0.4 - 0.02 * i);
      rotation.set(i, i ^ 1, (i % 2 == 0 ? 1 : -1) * (2.0 + i / 2));
    }
    return new ParametricSystem(
        List.of(new Parameter("a", 0, 1), new Parameter("b", 0, 1)),
        AffineMatrix.of(
            AffineMatrix.identity(order).terms().get(0),
            term(second, order, order, 3 * order, 0.03, random)),
        AffineMatrix.of(
            new Term(Coefficient.constant(1), Systems.sparse(rotation)),
            term(first, order, order, 3 * order, 0.2, random),
            term(second, order, order, 3 * order, 0.2, random)),
        AffineMatrix.of(
            term(Coefficient.constant(1), order, inputs, order * inputs, 1, random),
            term(first, order, inputs, order, 0.3, random)),
        AffineMatrix.of(
            term(Coefficient.constant(1), outputs, order, order * outputs, 1, random),
            term(second, outputs, order, order, 0.3, random)),
        AffineMatrix.of(term(first, outputs, inputs, inputs * outputs, 0.3, random)));
  }

  /**
   * Heat flow round a ring, in which each parameter moves conductivity between the links in a rough
   * pattern. The gain has a smooth minimum inside the box, and a small basis is poor at finding it.
   */
  public static ParametricSystem roughRing(int parameters, long seed) {
    int order = 300;
    var random = new Random(seed);
    var terms = new ArrayList<>(List.of(links(Coefficient.constant(1), order, () -> 1)));
    for (int k = 0; k < parameters; k++) {
      terms.add(links(Systems.parameter(k), order, () -> random.nextDouble(-1, 1) / parameters));
    }
    terms.add(new Term(Coefficient.constant(-1e-3), CommonOps_DSCC.identity(order)));
    DMatrixSparseCSC b = RandomMatrices_DSCC.rectangle(order, 1, order, -1, 1, random);
    return new ParametricSystem(
        IntStream.range(0, parameters).mapToObj(k -> new Parameter("p" + k, -0.99, 0.99)).toList(),
        AffineMatrix.identity(order),
        new AffineMatrix(order, order, terms),
        AffineMatrix.constant(b),
        AffineMatrix.constant(CommonOps_DSCC.transpose(b, null, null)),
        AffineMatrix.zero(1, 1));
  }

  private static Term links(Coefficient coefficient, int order, DoubleSupplier conductance) {
    var matrix = new DMatrixRMaj(order, order);
    for (int i = 0; i < order; i++) {
      int j = (i + 1) % order;
      double value = conductance.getAsDouble();
      matrix.add(i, i, -value);
      matrix.add(j, j, -value);
      matrix.add(i, j, value);
      matrix.add(j, i, value);
    }
    return new Term(coefficient, Systems.sparse(matrix));
  }

  private static Term term(
      Coefficient coefficient, int rows, int columns, int entries, double size, Random random) {
    return new Term(
        coefficient, RandomMatrices_DSCC.rectangle(rows, columns, entries, -size, size, random));
  }
}
