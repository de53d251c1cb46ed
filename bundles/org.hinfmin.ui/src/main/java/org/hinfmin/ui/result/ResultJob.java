package org.hinfmin.ui.result;

import java.nio.file.Path;
import java.util.List;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResponseSection;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.run.EngineJob;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Values;

/** Work on a stored result that needs the model that it came from. */
abstract class ResultJob extends EngineJob {
  ResultJob(String name) {
    super(name);
  }

  /** Those options of a result that bear on further work at its point. */
  static Options options(Json result) {
    Options options = Options.DEFAULTS;
    for (Option<?> option :
        List.of(
            RunOptions.BAND,
            RunOptions.FREQUENCY_UNIT,
            RunOptions.TOLERANCE,
            RunOptions.THREADS,
            RunOptions.REQUIRE_STABLE,
            RunOptions.DECAY_MARGIN)) {
      if (result.object("options").has(option.name())) {
        options = options.with(option.name(), result.object("options").text(option.name()));
      }
    }
    return options;
  }

  /** The responses at a result's point, which only its unchanged model can give. */
  final ResponseSection responses(Path path, Progress progress) {
    Json result = ResultFile.read(path);
    if (!ResultFile.changedSources(path, result).isEmpty()
        || ResultFile.model(path, result).isEmpty()) {
      return ResponseSection.without("These are left out, since the model has changed.");
    }
    Model model = unchangedModel(path, result, "responses", progress);
    Options options = options(result);
    return ResponseSection.of(
        model,
        options,
        () ->
            Services.engine()
                .explore(model.system(), options, progress)
                .confirm(Values.of(result)));
  }

  /**
   * The model of a result, provided that it has not changed since.
   *
   * @param product what is being made, for the message
   */
  final Model unchangedModel(Path path, Json result, String product, Progress progress) {
    if (!ResultFile.changedSources(path, result).isEmpty()
        || ResultFile.model(path, result).isEmpty()) {
      throw new InputException(
          "The model has changed since this result, so "
              + product
              + " would not belong to it. Run it again first.");
    }
    return load(ResultFile.model(path, result).orElseThrow(), progress);
  }
}
