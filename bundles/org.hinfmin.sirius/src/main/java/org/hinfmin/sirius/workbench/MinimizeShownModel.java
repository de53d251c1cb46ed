package org.hinfmin.sirius.workbench;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hinfmin.api.InputException;
import org.hinfmin.ui.run.RunHandler;
import org.hinfmin.ui.run.RunKind;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/** Minimize, while the active editor is a diagram or a table of the viewpoint. */
public final class MinimizeShownModel extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchPage page = Parts.page();
    IEditorPart editor = page.getActiveEditor();
    Optional<IFile> selected =
        Workspace.current(page)
            .filter(
                resource ->
                    resource instanceof IFile
                        && Workspace.MODEL_EXTENSION.equals(resource.getFileExtension()))
            .map(IFile.class::cast);
    if (editor.isDirty()) {
      // The page would save in the background, and the run could read the file before that.
      editor.doSave(new NullProgressMonitor());
    }
    if (editor.isDirty()) {
      Parts.report(new InputException("The model could not be saved, so it was not minimized."));
    } else {
      selected
          .or(() -> ShownModel.of(editor))
          .ifPresent(
              model ->
                  RunHandler.start(HandlerUtil.getActiveShell(event), model, RunKind.MINIMIZE));
    }
    return null;
  }
}
