package org.hinfmin.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.document.Follower;
import org.hinfmin.ui.document.ModelFiles;
import org.hinfmin.ui.document.Moves;
import org.hinfmin.ui.result.Sweeps;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;

/** Computes with a model, and stores the result beside it. A stopped run is stored too. */
public final class RunJob extends EngineJob {
  private final RunRequest request;
  private volatile IFile file;

  public RunJob(IFile file, RunRequest request) {
    super(request.kind().activity + " " + Workspace.name(file));
    this.file = file;
    this.request = request;
  }

  @Override
  protected String compute(Progress progress) throws CoreException {
    var moved = new CopyOnWriteArrayList<Moves>();
    Consumer<Moves> following =
        moves -> {
          file = moves.now(file);
          moved.add(moves);
        };
    Follower.add(following);
    try {
      return compute(progress, moved);
    } finally {
      Follower.remove(following);
    }
  }

  private String compute(Progress progress, List<Moves> moved) throws CoreException {
    Path first = Workspace.path(ModelFiles.resultsOf(file)).resolve("result");
    Model model = load(Workspace.path(file), progress);
    List<Json> sources = ResultFile.sources(model, first);
    Options options = model.options().overriddenBy(request.options());
    showIn(options.get(RunOptions.FREQUENCY_UNIT));
    Engine engine = Services.engine();
    ParametricSystem system = model.system();
    Optional<Modes> modes =
        request.kind() == RunKind.MODES
            ? Optional.of(
                engine.modes(system, request.values(), request.count(), options, progress))
            : Optional.empty();
    Result result =
        request.kind() == RunKind.MINIMIZE
            ? engine.minimize(system, options, progress)
            : modes
                .filter(any -> system.isPlain())
                .map(Modes::norm)
                .orElseGet(() -> engine.norm(system, request.values(), options, progress));
    Curve curve = engine.curve(system, result, ResultFile.CURVE_POINTS, options, progress);
    Json plain = ResultFile.stored(Documents.result(model, result, options), sources, curve);
    Json document = modes.map(found -> Documents.withModes(plain, found)).orElse(plain);
    IFile stored = store(document, first, moved);
    offer(stored);
    return request.kind() == RunKind.SWEEP
        ? Sweeps.add(() -> stored, model, request.swept(), request.count(), progress)
        : outcome(result);
  }

  private String outcome(Result result) {
    String norm = Numbers.rounded(result.norm(), 10);
    return switch (result.status()) {
      case NO_STABLE_POINT -> "no stable point was found";
      case INFEASIBLE -> "the limits cannot be met";
      default ->
          result.status().isEarly()
              ? "stopped early at " + norm
              : (request.kind() == RunKind.MINIMIZE ? "converged to " : "the peak gain is ") + norm;
    };
  }

  /** Two runs that end at once must not take the same number. */
  private IFile store(Json document, Path first, List<Moves> moved) throws CoreException {
    synchronized (RunJob.class) {
      IFile stored = ModelFiles.nextResult(file, 1);
      Path path = Workspace.path(stored);
      UnaryOperator<Path> now =
          place -> {
            Path last = place;
            for (Moves moves : moved) {
              last = moves.now(last);
            }
            return last;
          };
      AtomicFile.write(path, ResultFile.relocated(document, first, path, now, Map.of()).toString());
      stored.refreshLocal(IResource.DEPTH_ZERO, null);
      return stored;
    }
  }
}
