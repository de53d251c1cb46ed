package org.hinfmin.ui.run;

import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.ui.explore.ExploreEditor;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/** The commands of the Run menu: each saves the model, asks what it needs, and starts. */
public final class RunHandler extends AbstractHandler implements IExecutableExtension {
  private RunKind kind = RunKind.MINIMIZE;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    kind = RunKind.valueOf(String.valueOf(data));
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    Workspace.currentModel(Parts.page())
        .ifPresentOrElse(
            model -> start(shell, model, kind),
            () ->
                MessageDialog.openInformation(
                    shell, kind.title, "Open or select a model (.hinf) first."));
    return null;
  }

  public static void start(Shell shell, IFile file, RunKind kind) {
    if (!save(file)) {
      return;
    }
    if (kind == RunKind.EXPLORE) {
      ExploreEditor.open(file, Map.of());
      return;
    }
    load(file)
        .map(model -> new RunDialog(shell, file, model, kind))
        .filter(dialog -> dialog.open() == Window.OK)
        .ifPresent(dialog -> RunView.start(new RunJob(file, dialog.request())));
  }

  private static boolean save(IFile file) {
    IEditorPart editor = Parts.page().findEditor(new FileEditorInput(file));
    if (editor == null || !editor.isDirty()) {
      return true;
    }
    var monitor = new NullProgressMonitor();
    editor.doSave(monitor);
    return !monitor.isCanceled() && !editor.isDirty();
  }

  /** A model that cannot be run is reported before anything is asked. */
  private static Optional<Model> load(IFile file) {
    var model = new AtomicReference<Model>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask("Reading " + Workspace.name(file), IProgressMonitor.UNKNOWN);
                Model read = Services.engine().load(Workspace.path(file));
                model.set(monitor.isCanceled() ? null : read);
              });
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Parts.open(file);
      Parts.report(
          new InputException(
              "The model cannot be run yet.\n\n" + Workspace.shortened(cause), cause));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return Optional.ofNullable(model.get());
  }
}
