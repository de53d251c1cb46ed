package org.hinfmin.ui.result;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.hinfmin.api.Progress;
import org.hinfmin.report.HtmlReport;
import org.hinfmin.report.Json;
import org.hinfmin.report.MatExport;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.run.RunView;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;

/** Writes a stored result for other tools, in the background. */
final class Exports {
  private Exports() {}

  static void report(Shell shell, IFile result) {
    Parts.export(
        shell,
        name(result, "html"),
        target ->
            RunView.start(
                new ResultJob("Writing " + target.getFileName()) {
                  @Override
                  protected String compute(Progress progress) throws CoreException {
                    Path path = Workspace.path(result);
                    HtmlReport.write(target, path, responses(path, progress));
                    return finish(target);
                  }
                }));
  }

  static void mat(Shell shell, IFile result) {
    Parts.export(
        shell,
        name(result, "mat"),
        target ->
            RunView.start(
                new ResultJob("Writing " + target.getFileName()) {
                  @Override
                  protected String compute(Progress progress) throws CoreException {
                    Path path = Workspace.path(result);
                    Json stored = ResultFile.read(path);
                    MatExport.write(
                        target, unchangedModel(path, stored, "its matrices", progress), stored);
                    return finish(target);
                  }
                }));
  }

  private static String name(IFile result, String extension) {
    return result.getFullPath().removeFileExtension().addFileExtension(extension).lastSegment();
  }

  private static String finish(Path target) throws CoreException {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(target.toUri())) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    }
    return "done";
  }
}
