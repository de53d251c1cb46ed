package org.hinfmin.tests.engineering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.SystemBuilder;
import org.hinfmin.engine.SystemBuilder.Slot;

/**
 * (s²M + sD + K) q = B u with D = αM + βK + dampers, and y = C q or its derivative. A circuit has
 * no M, and is exported in first-order form.
 */
final class Equations {
  final Assembly mass = new Assembly();
  final Assembly dampers = new Assembly();
  final Assembly stiffness = new Assembly();
  final Map<Integer, Double> input = new TreeMap<>();
  final Map<Integer, Double> output = new TreeMap<>();
  int size;
  double alpha;
  double beta;
  boolean velocityOutput;
  boolean circuit;

  /** The spring and damper of a tuned mass, as terms of their own, or null. */
  Assembly link;

  double linkStiffness;
  double linkDamping;

  int newUnknown() {
    return size++;
  }

  ParametricSystem system() {
    return system(IntStream.range(0, size).toArray(), ones(), 1, false);
  }

  /** With the tuned mass's spring and damper as parameters, within a factor of ten. */
  ParametricSystem tunable() {
    return system(IntStream.range(0, size).toArray(), ones(), 1, true);
  }

  ParametricSystem permuted(Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return system(order.stream().mapToInt(Integer::intValue).toArray(), ones(), 1, false);
  }

  /** With three units among the unknowns and another for time, which leaves the norm as it is. */
  ParametricSystem inOtherUnits(Random random) {
    double[] kinds = random.doubles(3, -3, 3).map(x -> Math.pow(10, x)).toArray();
    double[] unit =
        IntStream.range(0, size).mapToDouble(i -> kinds[i % (circuit ? 2 : 3)]).toArray();
    return system(
        IntStream.range(0, size).toArray(), unit, Math.pow(10, random.nextDouble(-3, 3)), false);
  }

  private double[] ones() {
    return DoubleStream.generate(() -> 1).limit(size).toArray();
  }

  private ParametricSystem system(int[] place, double[] unit, double time, boolean tunable) {
    var builder = new SystemBuilder();
    DMatrixSparseCSC k = stiffness.export(place, unit);
    DMatrixSparseCSC d = dampers.export(place, unit);
    int second = circuit ? 0 : size;
    int order = size + second;
    if (circuit) {
      builder.add(Slot.E, Coefficient.constant(time), d).add(Slot.A, Coefficient.constant(-1), k);
    } else {
      DMatrixSparseCSC m = mass.export(place, unit);
      DMatrixSparseCSC identity = CommonOps_DSCC.identity(size);
      builder
          .add(Slot.E, placed(identity, 0, 0))
          .add(Slot.A, placed(identity, 0, size))
          .add(Slot.E, Coefficient.constant(time * time), placed(m, size, size))
          .add(Slot.A, Coefficient.constant(-1), placed(k, size, 0))
          .add(Slot.A, Coefficient.constant(-time), placed(d, size, size))
          .add(Slot.A, Coefficient.constant(-time * alpha), placed(m, size, size))
          .add(Slot.A, Coefficient.constant(-time * beta), placed(k, size, size));
    }
    if (link != null) {
      double spread = tunable ? 10 : 1;
      DMatrixSparseCSC l = link.export(place, unit);
      builder
          .parameter("k", linkStiffness / spread, linkStiffness * spread)
          .parameter("c", time * linkDamping / spread, time * linkDamping * spread)
          .add(Slot.A, "-k", placed(l, size, 0))
          .add(Slot.A, "-c", placed(l, size, size));
    }
    var b = new DMatrixRMaj(order, 1);
    var c = new DMatrixRMaj(1, order);
    input.forEach((i, value) -> b.set(second + place[i], value * unit[i]));
    output.forEach(
        (i, value) ->
            c.set(
                (velocityOutput ? size : 0) + place[i],
                value * unit[i] * (velocityOutput ? time : 1)));
    return builder.add(Slot.B, b).add(Slot.C, c).build();
  }

  private DMatrixSparseCSC placed(DMatrixSparseCSC block, int row, int column) {
    var triplets = new DMatrixSparseTriplet(2 * size, 2 * size, block.nz_length);
    block
        .createCoordinateIterator()
        .forEachRemaining(
            entry -> triplets.addItem(row + entry.row, column + entry.col, entry.value));
    return DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
  }
}
