package org.hinfmin.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code hinfmin minimize MODEL}. */
final class MinimizeCommand extends ModelCommand {
  MinimizeCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "minimize";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Find the parameters with the lowest peak gain.",
            "No start point, gradient or frequency range is needed.")
        .footer("%nOptions may also stand under 'solver' in the model file; those given here win.");
    describeRun(
        spec,
        Stream.concat(RunOptions.FOR_MINIMIZATION.stream(), RunOptions.FOR_NORM.stream()).toList(),
        List.of(Optimizer.class, Algorithm.class, NormSolver.class, SparseSolver.class));
  }

  @Override
  Result compute(
      ParametricSystem system, ParseResult arguments, Options chosen, Progress progress) {
    return engine.minimize(system, chosen, progress);
  }
}
