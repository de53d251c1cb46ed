package org.hinfmin.cli.internal;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code hinfmin norm MODEL [--at NAME=VALUE]...}. */
final class NormCommand extends ModelCommand {
  private static final String AT = "--at";

  NormCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "norm";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Compute the peak gain at given parameters.");
    spec.addOption(
        OptionSpec.builder(AT)
            .type(String[].class)
            .paramLabel("NAME=VALUE")
            .description("A parameter's value; needed for each that has no 'start'.")
            .build());
    describeRun(spec, RunOptions.FOR_NORM, List.of(NormSolver.class, SparseSolver.class));
  }

  @Override
  Result compute(
      ParametricSystem system, ParseResult arguments, Options chosen, Progress progress) {
    var values = new LinkedHashMap<String, Double>();
    for (String assignment : arguments.matchedOptionValue(AT, new String[0])) {
      String[] sides = assignment.split("=", 2);
      if (values.put(sides[0].strip(), value(assignment, sides)) != null) {
        throw new InputException("--at gives '" + sides[0].strip() + "' twice. Keep one value.");
      }
    }
    return engine.norm(system, values, chosen, progress);
  }

  private static double value(String assignment, String[] sides) {
    try {
      return new BigDecimal(sides.length == 2 ? sides[1].strip() : "").doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(
          "--at "
              + assignment
              + " gives no number. Write one --at NAME=VALUE for each parameter, as in --at"
              + " gain=0.5.",
          e);
    }
  }
}
