package org.hinfmin.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Interconnection;

/** The full system at a result's point, as a MAT file. */
public final class MatExport {

  private MatExport() {}

  /**
   * Writes sparse E, A, B, C and D, the point and its peak, and for a plant AK, BK, CK and DK. A
   * system with s has no such five matrices, and is written as its terms, with the parameters fixed
   * at the point.
   */
  public static void write(Path file, Model model, Json result) {
    ParametricSystem system = model.system();
    List<String> names = system.parameters().stream().map(Parameter::name).toList();
    double[] point = Documents.nominalPoint(system, result);
    List<String> tuned =
        system.parameters().stream()
            .filter(each -> !each.isUncertain())
            .map(Parameter::name)
            .toList();
    if (!tuned.equals(result.object("parameters").keys()) || !system.isDefinedAt(point)) {
      throw new InputException(
          "this result is not one of the model as it is now. Run the model again.");
    }
    var variables = new MatVariables();
    variables.addMatrices(system, point, "", true);
    if (system.dependsOnS()) {
      List<Parameter> fixed =
          IntStream.range(0, point.length)
              .mapToObj(i -> new Parameter(names.get(i), point[i], point[i]))
              .toList();
      variables.add(
          "sys",
          TermStruct.of(
              Interconnection.withParameters(system, fixed),
              matrix -> MatVariables.matrix(List.of(matrix), true)));
    }
    variables.add("Ts", MatVariables.column(system.sampleTime().orElse(0)));
    system
        .feedback()
        .ifPresent(
            loop ->
                loop.controller(point)
                    .forEach((name, matrix) -> variables.add(name, MatVariables.dense(matrix))));
    variables.addPeak(result, tuned);
    variables.write(file);
  }
}
