package org.hinfmin.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.ide.IDE;
import org.hinfmin.api.InputException;
import org.hinfmin.ui.document.Follower;
import org.hinfmin.ui.document.ModelFiles;
import org.hinfmin.ui.project.Nature;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;

/**
 * At the start, begins to watch for moves, and offers the edits that were unsaved when the
 * workbench last died.
 */
public final class Recovery implements IStartup {
  private static final int RECOVER = 0;
  private static final int DISCARD = 1;

  @Override
  public void earlyStartup() {
    Follower.install();
    List<UnsavedCopy> copies = UnsavedCopy.leftOver();
    if (!copies.isEmpty()) {
      Parts.later(() -> offer(copies));
    }
  }

  /** Closing the dialog keeps the copies for the next start. */
  private static void offer(List<UnsavedCopy> copies) {
    int answer =
        Parts.ask(
            "Recover Unsaved Edits",
            "HinfMin ended without saving your edits to:\n\n"
                + copies.stream()
                    .map(copy -> copy.model().getFullPath().makeRelative().toString())
                    .collect(Collectors.joining("\n"))
                + "\n\nRecovered edits open unsaved, and Undo takes them back.",
            "&Recover",
            "&Discard",
            "Decide &Later");
    for (UnsavedCopy copy : copies) {
      if (answer == DISCARD || (answer == RECOVER && recover(copy))) {
        copy.delete();
      }
    }
  }

  /** A model that has gone meanwhile is written anew. */
  private static boolean recover(UnsavedCopy copy) {
    IFile model = copy.model();
    try {
      if (!model.getProject().exists()) {
        Nature.createProject(model.getProject());
      }
      model.getProject().open(null);
      if (!Files.exists(Workspace.path(model))) {
        Files.createDirectories(Workspace.path(model).resolveSibling(""));
        ModelFiles.write(Workspace.path(model), copy.text());
      }
      Workspace.refresh(model);
      if (IDE.openEditor(Parts.page(), model, ModelEditor.ID) instanceof ModelEditor editor) {
        editor.recover(copy.text(), copy.layout());
        return true;
      }
    } catch (CoreException | IOException | InputException e) {
      Parts.report(e);
    }
    return false;
  }
}
