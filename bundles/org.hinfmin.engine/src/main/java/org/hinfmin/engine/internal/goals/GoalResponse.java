package org.hinfmin.engine.internal.goals;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.reduction.Interpolant;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.SmallSystem;
import org.hinfmin.numerics.transfer.Response;

/** One goal's part of the full system's response at a frequency. */
final class GoalResponse {
  private final ParametricSystem system;
  private final Response response;
  private final List<Integer> inputs;
  private final List<Integer> outputs;
  private final ComplexMatrix weight;
  private final ComplexMatrix value;
  private final SingularTriplet worst;

  GoalResponse(Goal goal, ParametricSystem system, double[] point, Response response) {
    this.system = system;
    this.response = response;
    inputs = goal.inputs(system);
    outputs = goal.outputs(system);
    // At a pole or a zero of the weight, all outputs count alike.
    weight =
        goal.weight()
            .map(filter -> AffineModel.of(filter).at(point).response(response.resolvent().shift()))
            .filter(matrix -> Double.isFinite(matrix.frobenius()) && matrix.frobenius() > 0)
            .orElseGet(() -> ComplexMatrix.of(CommonOps_DDRM.identity(outputs.size())));
    value = weighted(response.value());
    worst = SingularTriplet.largest(value);
  }

  private ComplexMatrix weighted(ComplexMatrix whole) {
    var block = new ComplexMatrix(outputs.size(), inputs.size());
    for (int i = 0; i < outputs.size(); i++) {
      for (int j = 0; j < inputs.size(); j++) {
        block.set(i, j, whole.get(outputs.get(i), inputs.get(j)));
      }
    }
    return weight.times(block);
  }

  /** By what share a reduced system misses the gain, or the response to the worst input. */
  double errorOf(SmallSystem reduced) {
    ComplexMatrix other = weighted(reduced.response(response.resolvent().shift()));
    double missed =
        Math.max(
            Math.abs(SingularTriplet.largestValue(other) - worst.value()),
            value.minus(other).times(worst.right()).norm());
    return missed == 0
        ? 0
        : Double.isNaN(missed) ? Double.POSITIVE_INFINITY : missed / worst.value();
  }

  Interpolant tangential() {
    return Interpolant.of(response, List.of(input(worst.right())), List.of(output(worst.left())));
  }

  /** All ports of the narrower side, and the worst direction of the other. */
  Interpolant block() {
    return inputs.size() <= outputs.size()
        ? Interpolant.of(
            response,
            inputs.stream().map(j -> Vector.unit(system.inputs(), j)).toList(),
            List.of(output(worst.left())))
        : Interpolant.of(
            response,
            List.of(input(worst.right())),
            outputs.stream().map(i -> Vector.unit(system.outputs(), i)).toList());
  }

  private Vector input(Vector mix) {
    return spread(mix, inputs, system.inputs());
  }

  private Vector output(Vector mix) {
    return spread(weight.transpose().times(mix.conjugate()), outputs, system.outputs());
  }

  /** A mix that is 0, as where the gain is, gives way to the first port. */
  private static Vector spread(Vector mix, List<Integer> ports, int count) {
    Vector all = Vector.zero(count, true);
    IntStream.range(0, ports.size()).forEach(k -> all.set(ports.get(k), mix.get(k)));
    return all.norm() > 0 ? all : Vector.unit(count, ports.get(0));
  }
}
