package org.hinfmin.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;

/** The matrices P(sE − A)Q, PB and CQ of a modal model, with sparse, well-conditioned P and Q. */
final class Realization {
  private final ModalModel model;
  private final int order;
  private final DMatrixSparseCSC left;
  private final DMatrixSparseCSC right;

  Realization(ModalModel model, Random random) {
    this.model = model;
    order = 2 * model.modes.size() + model.algebraic.stream().mapToInt(size -> size).sum();
    left = CommonOps_DSCC.mult(scaling(random), mixing(random), null);
    right = CommonOps_DSCC.mult(mixing(random), scaling(random), null);
  }

  private DMatrixSparseCSC scaling(Random random) {
    return CommonOps_DSCC.diag(
        random.doubles(order, -1, 1).map(x -> Math.pow(10, x * model.scalingDecades)).toArray());
  }

  private DMatrixSparseCSC mixing(Random random) {
    DMatrixSparseCSC matrix = CommonOps_DSCC.identity(order);
    for (int j = 0; j < order; j++) {
      int i = random.nextInt(order);
      matrix.set(i, j, i == j ? 1 : 1.2 * (random.nextDouble() - 0.5));
    }
    return matrix;
  }

  ParametricSystem system() {
    var e = new DMatrixRMaj(order, order);
    var b = new DMatrixRMaj(order, model.inputs);
    var c = new DMatrixRMaj(model.outputs, order);
    List<DMatrixRMaj> a =
        Stream.generate(() -> new DMatrixRMaj(order, order)).limit(model.parameters + 1).toList();
    int state = 0;

    for (ModalModel.Mode mode : model.modes) {

      for (int side = 0; side < 2; side++) {
        e.set(state + side, state + side, 1);
        for (int j = 0; j < a.size(); j++) {
          a.get(j).set(state + side, state + side, -mode.decay()[j]);
          a.get(j).set(state + side, state + 1 - side, (1 - 2 * side) * mode.frequency()[j]);
        }
        connect(b, c, state + side, mode.b()[side], mode.c()[side], 1);
      }
      state += 2;
    }
    // Algebraic equations get the size of the others, or mixing would round one kind away.
    double typical =
        Math.exp(
            model.modes.stream()
                .mapToDouble(mode -> Math.log(Math.hypot(mode.decay()[0], mode.frequency()[0])))
                .filter(Double::isFinite)
                .average()
                .orElseThrow());
    for (int block = 0; block < model.algebraic.size(); block++) {
      double[][] ports = model.algebraicPorts.get(block);
      connect(b, c, state, ports[0], ports[1], Math.sqrt(typical));
      if (block == 0 && model.improper != 0) {
        b.set(state + 1, 0, model.improper * b.get(state, 0));
      }
      for (int k = 0; k < model.algebraic.get(block); k++, state++) {
        a.get(0).set(state, state, typical);
        if (k > 0) {
          e.set(state - 1, state, 1);
        }
      }
    }
    var terms = new ArrayList<Term>();
    for (int j = 0; j < a.size(); j++) {
      terms.add(
          new Term(j == 0 ? Coefficient.constant(1) : Systems.parameter(j - 1), mixed(a.get(j))));
    }
    return new ParametricSystem(
        IntStream.range(0, model.parameters).mapToObj(j -> new Parameter("p" + j, 0, 1)).toList(),
        AffineMatrix.constant(mixed(e)),
        new AffineMatrix(order, order, terms),
        AffineMatrix.constant(CommonOps_DSCC.mult(left, Systems.sparse(b), null)),
        AffineMatrix.constant(CommonOps_DSCC.mult(Systems.sparse(c), right, null)),
        AffineMatrix.constant(Systems.sparse(new DMatrixRMaj(model.feedthrough))));
  }

  private static void connect(
      DMatrixRMaj b, DMatrixRMaj c, int state, double[] in, double[] out, double scale) {
    IntStream.range(0, in.length).forEach(j -> b.set(state, j, scale * in[j]));
    IntStream.range(0, out.length).forEach(i -> c.set(i, state, scale * out[i]));
  }

  private DMatrixSparseCSC mixed(DMatrixRMaj matrix) {
    return CommonOps_DSCC.mult(
        left, CommonOps_DSCC.mult(Systems.sparse(matrix), right, null), null);
  }
}
