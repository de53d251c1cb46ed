package org.hinfmin.ui.shared;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.hinfmin.api.InputException;

/** Opens views and editors, and tells the user what went wrong. */
public final class Parts {
  private Parts() {}

  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  public static void showView(String id) {
    try {
      page().showView(id);
    } catch (PartInitException e) {
      report(e);
    }
  }

  public static void open(IFile file) {
    try {
      IDE.openEditor(page(), file);
    } catch (PartInitException e) {
      report(e);
    }
  }

  /** Runs on the UI thread later, from any thread, unless the workbench has closed. */
  public static void later(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0) {
              work.run();
            }
          });
    }
  }

  /** Likewise, unless the widget is gone by then. */
  public static void later(Widget widget, Runnable work) {
    later(
        () -> {
          if (!widget.isDisposed()) {
            work.run();
          }
        });
  }

  /** Asks for a file to write, and reports a failure to write it. */
  public static void export(Shell shell, String name, Consumer<Path> writer) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export");
    dialog.setFileName(name);
    dialog.setFilterPath(System.getProperty("user.home"));
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    try {
      Optional.ofNullable(chosen).map(Path::of).ifPresent(writer);
    } catch (InputException e) {
      report(e);
    }
  }

  /** Asks a question, and gives the index of the answer, or −1 if the dialog was closed. */
  public static int ask(String title, String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        page().getWorkbenchWindow().getShell(),
        title,
        question.replace("&", "&&"),
        SWT.NONE,
        answers);
  }

  public static void open(IEditorInput input, String editor) {
    try {
      page().openEditor(input, editor);
    } catch (PartInitException e) {
      report(e);
    }
  }

  public static void report(Exception failure) {
    if (!(failure instanceof InputException)) {
      ILog.get().error("An operation failed", failure);
    }
    later(
        () ->
            MessageDialog.openError(
                page().getWorkbenchWindow().getShell(), "HinfMin", Workspace.shortened(failure)));
  }

  /** Whether the theme in use is a dark one. */
  public static boolean isDark(Control control) {
    return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5
        || control.getParent().getBackground().getRGB().getHSB()[2] < 0.5;
  }
}
