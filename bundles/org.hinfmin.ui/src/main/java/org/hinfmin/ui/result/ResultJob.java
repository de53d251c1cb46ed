package org.hinfmin.ui.result;

import java.nio.file.Path;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Progress;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.run.EngineJob;

/** Work on a stored result that needs the model that it came from. */
abstract class ResultJob extends EngineJob {
  ResultJob(String name) {
    super(name);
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
              + " would not belong to it. Minimize again first.");
    }
    return load(ResultFile.model(path, result).orElseThrow(), progress);
  }
}
