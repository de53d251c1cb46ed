package org.hinfmin.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.model.Interconnection;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.MatExport;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.ReducedProject;
import org.hinfmin.report.Summary;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code hinfmin reduce MODEL -o FOLDER}. */
final class ReduceCommand extends ModelCommand {
  private static final String FORCE = "--force";
  private static final String OPTIMUM = "optimum.mat";
  private static final List<String> FILES =
      List.of(ReducedProject.MODEL, ReducedProject.MATRICES, OPTIMUM);

  /** The written model's peak may differ by this many times the tolerance before it is remarked. */
  private static final double SLACK = 10;

  private static final double LEAST_REMARKED = 1e-6;

  ReduceCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "reduce";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Minimize, and write the final reduced parametric model.",
            "FOLDER gets it as model.hinf and reduced.mat, and the full system at the optimum as"
                + " optimum.mat.");
    spec.addOption(
        OptionSpec.builder("-o", Exports.OUTPUT)
            .type(Path.class)
            .paramLabel("FOLDER")
            .description("Where to write; it is created if need be. Default: reduced.")
            .build());
    spec.addOption(
        OptionSpec.builder(FORCE).description("Replace those files if they exist.").build());
    describeRun(spec, true);
  }

  @Override
  Status run(Invocation call) {
    call.requireMatrices();
    if (!call.model().system().isPlain()) {
      throw new InputException(
          call.path()
              + ": a model with goals, constraints, uncertain parameters or a loop is not written"
              + " in reduced form. Reduce the model without them, or export the optimum with"
              + " 'minimize --mat'.");
    }
    Path folder = folder(call);
    Result result =
        call.compute(progress -> engine.minimize(call.model().system(), call.options(), progress));
    Json document = Documents.result(call.model(), result, call.options());
    var project =
        new ReducedProject(
            call.model(), result.minimum().reduced().or(() -> reducedAtOnePoint(call)));
    project.write(folder, document, call.options());
    MatExport.write(folder.resolve(OPTIMUM), call.model(), document);

    Model written = engine.load(folder.resolve(ReducedProject.MODEL));
    Result check =
        project.isReduced()
            ? engine.norm(written.system(), Map.of(), written.options(), Progress.NONE)
            : result;
    var warnings = new ArrayList<>(document.texts("warnings"));
    warnings.addAll(
        project.isReduced()
            ? doubts(result, check, call.options())
            : List.of(
                "The files hold the full system, since the run built no smaller model. That is so"
                    + " for small systems, with --algorithm direct, and after an early stop."));
    call.print(
        document.with(
            "warnings",
            warnings,
            "reduced",
            Json.of(
                "files", FILES.stream().map(name -> folder.resolve(name).toString()).toList(),
                "order", written.system().order(),
                "norm", check.norm(),
                "frequency", check.frequency(),
                "stable", Optional.ofNullable(check.stability().stable()))),
        new Summary.Row("", ""),
        new Summary.Row(
            "Written model",
            Numbers.counted(written.system().order(), "state")
                + ", peak gain "
                + Numbers.rounded(check.norm(), 10)
                + " at the same parameters"),
        new Summary.Row("Files", String.join(", ", FILES) + " in " + folder));
    return result.status();
  }

  private static List<String> doubts(Result full, Result reduced, Options options) {
    var doubts = new ArrayList<String>();
    double allowed = Math.max(LEAST_REMARKED, SLACK * options.get(RunOptions.NORM_TOLERANCE));
    if (reduced.norm() != full.norm() && !(Math.abs(reduced.norm() / full.norm() - 1) <= allowed)) {
      doubts.add(
          "The reduced model's peak gain is "
              + Numbers.rounded(reduced.norm(), 7)
              + " and the full system's "
              + Numbers.rounded(full.norm(), 7)
              + ", so it is a poor stand-in.");
    }
    if (Objects.equals(reduced.stability().stable(), false)
        && !Objects.equals(full.stability().stable(), false)) {
      doubts.add(
          "The reduced model is unstable. It is fitted to the peak gain; do not simulate it in"
              + " time.");
    }
    return doubts;
  }

  /**
   * A norm alone keeps no reduced model, so a model without a free parameter is given an idle one.
   */
  private Optional<ParametricSystem> reducedAtOnePoint(Invocation call) {
    ParametricSystem system = call.model().system();
    if (system.parameters().stream().anyMatch(each -> each.min() < each.max())) {
      return Optional.empty();
    }
    var parameters = new ArrayList<>(system.parameters());
    parameters.add(new Parameter("(idle)", 0, 1));
    ParametricSystem padded = Interconnection.withParameters(system, parameters);
    Options options =
        call.options().with(RunOptions.REQUIRE_STABLE, false).with(RunOptions.DECAY_MARGIN, 0.0);
    return new Invocation(
            call.path(), call.model(), options, call.arguments(), call.terminal(), false)
        .compute(progress -> engine.minimize(padded, options, progress))
        .minimum()
        .reduced();
  }

  private static Path folder(Invocation call) {
    Path folder = call.arguments().matchedOptionValue(Exports.OUTPUT, Path.of("reduced"));
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          Exports.OUTPUT
              + " "
              + folder
              + " cannot be made a folder. Name a folder that you may write to.",
          e);
    }
    for (String name : FILES) {
      Path file = folder.resolve(name);
      call.requireWritable(Exports.OUTPUT, file);
      if (Files.exists(file) && !call.arguments().hasMatchedOption(FORCE)) {
        throw new InputException(
            file + " exists already. Choose another folder, or give " + FORCE + " to replace it.");
      }
    }
    return folder;
  }
}
