package org.hinfmin.ui.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/** Run > Minimize: saves the model, asks for the options, and starts the job. */
public final class MinimizeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    Workspace.currentModel(Parts.page())
        .ifPresentOrElse(
            model -> start(shell, model),
            () ->
                MessageDialog.openInformation(
                    shell,
                    "Minimize",
                    "Open or select the model (.hinf) that is to be minimized."));
    return null;
  }

  public static void start(Shell shell, IFile model) {
    IEditorPart editor = Parts.page().findEditor(new FileEditorInput(model));
    if (editor != null && !Parts.page().saveEditor(editor, false)) {
      return;
    }
    var dialog = new RunDialog(shell, model);
    if (dialog.open() == Window.OK) {
      RunView.start(new MinimizeJob(model, dialog.options()));
    }
  }
}
