package org.hinfmin.ui.app;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWizard;
import org.hinfmin.examples.Example;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.PlainInput;
import org.hinfmin.ui.shared.ReadOnlyEditor;
import org.hinfmin.ui.wizard.ImportWizard;
import org.hinfmin.ui.wizard.NewProjectWizard;
import org.hinfmin.ui.wizard.Wizards;
import org.jspecify.annotations.Nullable;

/** What a first start shows: how to begin. */
public final class StartPage extends ReadOnlyEditor {
  private static final String ID = "org.hinfmin.ui.start";
  private static final int MARGIN = 32;

  private @Nullable Composite content;

  static void open() {
    Parts.open(new PlainInput("Getting Started", "model", ID), ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, MARGIN / 2).applyTo(page);
    content = page;
    var title = new Label(page, SWT.NONE);
    title.setText("Minimize the worst-case gain of a large linear system");
    title.setFont(JFaceResources.getHeaderFont());
    step(
        page,
        "To see how it works, start from an example and choose Run > Minimize:",
        NewProjectWizard::new);
    var examples = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN / 2, 0).applyTo(examples);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(examples);
    for (Example example : Example.ALL) {
      step(
          examples,
          "<a>" + example.name() + "</a>: " + example.summary().replaceFirst(";.*", ""),
          () -> new NewProjectWizard(example.name()));
    }
    step(page, "With matrices of your own:", NewProjectWizard::new);
    step(
        page,
        "1.  <a>Import matrices</a> from MATLAB, Octave, Python or a finite-element tool. Usual"
            + " names, such as A, B, C or M, D, K, give a model at once.",
        ImportWizard::new);
    step(
        page,
        "2.  Add parameters and terms from the palette. Drag from the dot of a parameter or a"
            + " matrix to a term, and from a term to its slot. You can also begin with an <a>empty"
            + " system, structure or plant</a>.",
        NewProjectWizard::new);
    step(
        page,
        "3.  Choose Run > Explore to move the parameters by hand, or Run > Minimize. A result is"
            + " saved in the project, with its evidence, plots and sweeps. Help > Manual has the"
            + " rest.",
        NewProjectWizard::new);
  }

  private void step(Composite page, String text, Supplier<IWorkbenchWizard> wizard) {
    var link = new Link(page, SWT.WRAP);
    link.setText(text);
    link.addListener(
        SWT.Selection, event -> Wizards.open(getSite().getWorkbenchWindow(), wizard.get()));
    GridDataFactory.fillDefaults().grab(true, false).hint(MARGIN, SWT.DEFAULT).applyTo(link);
  }

  @Override
  public void setFocus() {
    Optional.ofNullable(content).ifPresent(Composite::forceFocus);
  }
}
