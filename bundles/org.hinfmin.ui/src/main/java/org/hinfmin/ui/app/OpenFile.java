package org.hinfmin.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.project.Nature;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;
import org.hinfmin.ui.viewer.MatrixViewer;

/**
 * Opens a file from anywhere. One outside the workspace is linked into a project, and stays where
 * it is.
 */
final class OpenFile {
  private OpenFile() {}

  static void ask(Shell shell) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Open File");
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(OpenFile::open);
  }

  private static void open(Path path) {
    String name = String.valueOf(path.getFileName());
    if (!name.endsWith("." + Workspace.MODEL_EXTENSION)
        && !name.endsWith("." + ResultFile.EXTENSION)) {
      MatrixViewer.open(path);
      return;
    }
    try {
      IFile[] known =
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri());
      IFile file =
          Arrays.stream(known).filter(each -> each.getProject().isOpen()).findFirst().orElse(null);
      file = file != null ? file : link(path);
      Workspace.refresh(file);
      Parts.open(file);
    } catch (CoreException e) {
      Parts.report(e);
    }
  }

  /** The project is named after the file's folder. */
  private static IFile link(Path path) throws CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    String folder = Objects.toString(path.resolveSibling("").getFileName(), "opened");
    String stem =
        root.getWorkspace().validateName(folder, IResource.PROJECT).isOK() ? folder : "opened";
    IProject project =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> root.getProject(number == 1 ? stem : stem + "-" + number))
            .filter(
                each ->
                    !each.exists() && !Files.exists(Workspace.path(root).resolve(each.getName())))
            .findFirst()
            .orElseThrow();
    Nature.createProject(project);
    IFile file = project.getFile(String.valueOf(path.getFileName()));
    // A URI would be stored with two leading slashes, and renaming the project would then fail.
    file.createLink(IPath.fromOSString(path.toString()), IResource.NONE, null);
    return file;
  }
}
