package org.hinfmin.ui.result;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.hinfmin.api.Model;
import org.hinfmin.api.Progress;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.shared.Workspace;

/** Sweeps from a stored result, if its model has not changed. */
final class SweepJob extends ResultJob {
  private final Supplier<IFile> file;
  private final List<String> swept;
  private final int points;

  SweepJob(Supplier<IFile> file, List<String> swept, int points) {
    super("Sweeping " + String.join(" and ", swept));
    this.file = file;
    this.swept = swept;
    this.points = points;
  }

  @Override
  protected String compute(Progress progress) {
    Path path = Workspace.path(file.get());
    Model model = unchangedModel(path, ResultFile.read(path), "a sweep", progress);
    return Sweeps.add(file, model, swept, points, progress);
  }
}
