package org.hinfmin.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.SystemText;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Struct;

/** The struct that HINFOPT takes, but with the handles as text, which any reader can load. */
final class TermStruct {
  private TermStruct() {}

  /** Where a coefficient holds s, every handle takes it as a second argument. */
  static Struct of(ParametricSystem system, Function<DMatrixSparseCSC, Array> storage) {
    var text = new SystemText(system);
    List<Parameter> parameters = system.parameters();
    List<String> entries =
        IntStream.rangeClosed(1, parameters.size()).mapToObj(i -> "x(" + i + ")").toList();
    String head = system.dependsOnS() ? "@(x,s)[" : "@(x)[";
    Struct sys = Mat5.newStruct();
    Struct handles = Mat5.newStruct();
    text.matrices()
        .forEach(
            (slot, matrices) -> {
              sys.set(slot, MatVariables.cell(matrices.stream().map(storage).toList()));
              handles.set(
                  slot,
                  MatVariables.text(
                      head + String.join("; ", text.coefficients(slot, entries)) + "]"));
            });
    Struct bounds =
        Mat5.newStruct()
            .set(
                "lb",
                MatVariables.column(parameters.stream().mapToDouble(Parameter::min).toArray()))
            .set(
                "ub",
                MatVariables.column(parameters.stream().mapToDouble(Parameter::max).toArray()));
    return sys.set("f", handles)
        .set("bounds", bounds)
        .set("Ts", MatVariables.column(system.sampleTime().orElse(0)));
  }
}
