package org.hinfmin.sirius.workbench;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hinfmin.ui.run.MinimizeHandler;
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
    // A run reads the file, so one that started after a failed save would solve another model.
    if (page.saveEditor(editor, false) && !editor.isDirty()) {
      selected
          .or(() -> ShownModel.of(editor))
          .ifPresent(model -> MinimizeHandler.start(HandlerUtil.getActiveShell(event), model));
    }
    return null;
  }
}
