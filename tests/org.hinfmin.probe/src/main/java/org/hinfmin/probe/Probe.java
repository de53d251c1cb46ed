package org.hinfmin.probe;

import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/**
 * Dropped into an installed workbench, this opens {@code sample/model.hinf} in the workspace,
 * prints what the run dialog shows, runs with the optimizer that a system property names, and
 * quits.
 */
public final class Probe implements IStartup {
  private static final int POLL_MILLISECONDS = 200;

  @Override
  public void earlyStartup() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(
        () -> {
          try {
            minimize(display);
          } catch (CoreException | CommandException | RuntimeException e) {
            e.printStackTrace(System.out);
            PlatformUI.getWorkbench().close();
          }
        });
  }

  private static void minimize(Display display) throws CoreException, CommandException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("sample");
    project.create(null);
    project.open(null);
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    System.out.println(
        "editor: "
            + IDE.openEditor(window.getActivePage(), project.getFile("model.hinf"))
                .getClass()
                .getName());
    display.timerExec(POLL_MILLISECONDS, () -> answerDialog(display));
    window.getService(IHandlerService.class).executeCommand("org.hinfmin.ui.minimize", null);
    quitWhenIdle(display);
  }

  private static void answerDialog(Display display) {
    for (Shell shell : display.getShells()) {
      if (shell.getText().equals("Minimize") && shell.isVisible()) {
        visit(shell);
        shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        return;
      }
    }
    display.timerExec(POLL_MILLISECONDS, () -> answerDialog(display));
  }

  private static void visit(Control control) {
    if (control instanceof Combo combo) {
      System.out.println("choice: " + List.of(combo.getItems()));
      int wanted = combo.indexOf(System.getProperty("probe.optimizer"));
      if (wanted >= 0) {
        combo.select(wanted);
        combo.notifyListeners(SWT.Selection, new Event());
      }
    } else if (control instanceof Label label) {
      System.out.println("label: " + label.getText());
    } else if (control instanceof Text text) {
      System.out.println("text: " + text.getText());
    } else if (control instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        if (!child.isDisposed()) {
          visit(child);
        }
      }
    }
  }

  private static void quitWhenIdle(Display display) {
    for (Job job : Job.getJobManager().find(null)) {
      if (job.getClass().getName().startsWith("org.hinfmin.")) {
        display.timerExec(POLL_MILLISECONDS, () -> quitWhenIdle(display));
        return;
      }
    }
    PlatformUI.getWorkbench().close();
  }
}
