package org.hinfmin.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.hinfmin.api.InputException;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;

/** Mends on the disk what some moves have torn apart. A result that was current stays so. */
final class ReferenceJob extends WorkspaceJob {
  private final Moves moves;

  ReferenceJob(Moves moves) {
    super("Updating references");
    this.moves = moves;
    setRule(ResourcesPlugin.getWorkspace().getRoot());
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    var rewritten = new HashMap<String, String>();
    for (IFile model : Workspace.files(root, Workspace.MODEL_EXTENSION)) {
      attempt(model, () -> rewrite(model, rewritten));
    }
    for (IFile result : Workspace.files(root, ResultFile.EXTENSION)) {
      attempt(result, () -> relocate(result, rewritten));
    }
    for (Moves.Move move : moves.all()) {
      if (move.to().exists()) {
        attempt(move.to(), () -> takeAlong(move));
      }
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  private interface Step {
    void run() throws CoreException, IOException;
  }

  /** One file that cannot follow keeps no other from it. */
  private static void attempt(IFile file, Step step) {
    try {
      step.run();
    } catch (CoreException | IOException | InputException e) {
      Parts.report(
          new InputException(
              Workspace.name(file) + " could not follow the move: " + e.getMessage(), e));
    }
  }

  private void rewrite(IFile model, Map<String, String> rewritten) {
    Path path = Workspace.path(model);
    String text = ModelFiles.read(path).orElse("");
    String followed = moves.references(model).follow(text);
    if (!followed.equals(text)) {
      String before = ResultFile.checksum(path);
      ModelFiles.write(path, followed);
      rewritten.put(before, ResultFile.checksum(path));
      Workspace.refresh(model);
    }
  }

  private void relocate(IFile result, Map<String, String> rewritten) {
    Path path = Workspace.path(result);
    Json stored;
    try {
      stored = ResultFile.read(path);
    } catch (InputException damaged) {
      return;
    }
    Json followed = ResultFile.relocated(stored, moves.before(result), path, moves::now, rewritten);
    if (!followed.objects("sources").toString().equals(stored.objects("sources").toString())) {
      AtomicFile.write(path, followed.toString());
      Workspace.refresh(result);
    }
  }

  private static void takeAlong(Moves.Move move) throws CoreException, IOException {
    if (Workspace.isModel(move.to())) {
      Path layout = ModelFiles.layoutOf(move.oldPlace());
      if (Files.exists(layout) && !Files.exists(ModelFiles.layoutOf(move.newPlace()))) {
        Files.move(layout, ModelFiles.layoutOf(move.newPlace()));
      }
      for (IFile result : ModelFiles.results(move.from())) {
        int number =
            Integer.parseInt(result.getName().replaceAll(".*-0*(\\d{1,9})\\d*\\..*", "$1"));
        result.move(ModelFiles.nextResult(move.to(), number).getFullPath(), true, null);
      }
    } else {
      moveCompanions(move);
    }
    Workspace.refresh(move.from().getParent());
    Workspace.refresh(move.to().getParent());
  }

  /** The files of one export, such as its numbering, find each other by their names. */
  private static void moveCompanions(Moves.Move move) throws CoreException {
    for (Path place : Services.loader(any -> Map.of()).companions(move.oldPlace())) {
      String name = String.valueOf(place.getFileName());
      IResource companion = move.from().getParent().findMember(name);
      IPath target =
          move.to()
              .getParent()
              .getFullPath()
              .append(stem(move.to().getName()) + name.substring(stem(name).length()));
      if (companion != null && !companion.getWorkspace().getRoot().exists(target)) {
        companion.move(target, true, null);
      }
    }
  }

  private static String stem(String name) {
    return name.replaceFirst("(\\.[^.]*)?(\\.gz|\\.bz2)$|\\.[^.]*$", "");
  }
}
