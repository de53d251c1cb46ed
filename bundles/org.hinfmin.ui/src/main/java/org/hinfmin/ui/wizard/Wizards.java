package org.hinfmin.ui.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.hinfmin.api.InputException;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;

/** Opens wizards, and lays out their fields. */
public final class Wizards {
  private Wizards() {}

  public static void open(IWorkbenchWindow window, IWorkbenchWizard wizard) {
    wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(window.getShell(), wizard).open();
  }

  static void reveal(IFile file) {
    BasicNewResourceWizard.selectAndReveal(file, Parts.page().getWorkbenchWindow());
  }

  static Composite form(Composite parent, int columns) {
    var form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(form);
    return form;
  }

  /** Adds a label and a field that fills the row. */
  static <T extends Control> T field(Composite form, String label, Function<Composite, T> factory) {
    new Label(form, SWT.NONE).setText(label);
    T field = factory.apply(form);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(field);
    return field;
  }

  /** Adds a radio button that fills a row of two columns. */
  static void radio(Composite form, String label, boolean selected, Runnable chosen) {
    var button = new Button(form, SWT.RADIO);
    button.setText(label);
    button.setSelection(selected);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            chosen.run();
          }
        });
    GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
  }

  /** The work of a wizard's Finish button. */
  interface Work {
    void run() throws CoreException, IOException;
  }

  /**
   * Runs work off the UI thread, and tells whether it succeeded. A failure is shown on the page.
   */
  static boolean finish(WizardPage page, Work work) {
    var failure = new AtomicReference<Exception>();
    try {
      page.getWizard()
          .getContainer()
          .run(
              true,
              false,
              monitor -> {
                try {
                  work.run();
                } catch (CoreException | IOException | InputException e) {
                  failure.set(e);
                }
              });
    } catch (InvocationTargetException | InterruptedException e) {
      Parts.report(e);
      return false;
    }
    Optional.ofNullable(failure.get()).map(Workspace::shortened).ifPresent(page::setErrorMessage);
    return failure.get() == null;
  }
}
