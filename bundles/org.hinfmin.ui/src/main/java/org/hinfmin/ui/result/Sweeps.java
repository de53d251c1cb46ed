package org.hinfmin.ui.result;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.engine.Sweep;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Values;
import org.hinfmin.ui.shared.Workspace;

/** The sweeps that are stored with a result, the latest first. */
public final class Sweeps {
  static final String KEY = "sweeps";

  private Sweeps() {}

  static List<String> names(Json sweep) {
    return sweep.objects("axes").stream().map(axis -> axis.text("name")).toList();
  }

  /**
   * Sweeps with the other parameters at a result's values, and says in a few words how it ended.
   */
  public static String add(
      Supplier<IFile> file, Model model, List<String> swept, int points, Progress progress) {
    Json result = ResultFile.read(Workspace.path(file.get()));
    Options options = ResultJob.options(result);
    Sweep sweep =
        Services.engine()
            .sweep(model.system(), swept, points, Values.of(result), options, progress);
    boolean stored =
        store(Workspace.path(file.get()), Documents.sweep(sweep, model.system(), options));
    Workspace.refresh(file.get());
    if (!sweep.status().isEarly()) {
      return "done";
    }
    return stored ? "stopped; the points so far were kept" : "stopped; the earlier sweep was kept";
  }

  /**
   * A sweep replaces one over the same parameters, unless it was stopped and has no more to show.
   */
  private static synchronized boolean store(Path path, Json sweep) {
    Json result = ResultFile.read(path);
    Map<Boolean, List<Json>> alike =
        result.objects(KEY).stream()
            .collect(Collectors.partitioningBy(other -> names(other).equals(names(sweep))));
    if (!isFinished(sweep)
        && alike.getOrDefault(true, List.of()).stream()
            .anyMatch(other -> isFinished(other) || known(other) > known(sweep))) {
      return false;
    }
    AtomicFile.write(
        path,
        result
            .with(
                KEY,
                Stream.concat(Stream.of(sweep), alike.getOrDefault(false, List.of()).stream())
                    .toList())
            .toString());
    return true;
  }

  private static boolean isFinished(Json sweep) {
    return sweep.text("status").equals("converged");
  }

  private static long known(Json sweep) {
    return Arrays.stream(sweep.numbers("norms")).filter(Double::isFinite).count();
  }
}
