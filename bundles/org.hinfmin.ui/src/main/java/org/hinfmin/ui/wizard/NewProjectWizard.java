package org.hinfmin.ui.wizard;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.hinfmin.examples.Example;
import org.hinfmin.examples.ExampleWriter;
import org.hinfmin.model.ModelKind;
import org.hinfmin.ui.project.Nature;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;

/** Creates a project, with an empty model or with an example. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  private final Page page;

  public NewProjectWizard() {
    this("");
  }

  /** Begins with this example chosen. */
  public NewProjectWizard(String example) {
    page = new Page(example);
    setWindowTitle("New Project");
    addPage(page);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // A project does not depend on the selection.
  }

  @Override
  public boolean performFinish() {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(page.name);
    IFile model = project.getFile("model.hinf");
    boolean created = Wizards.finish(page, () -> create(project, model));
    if (created) {
      Parts.open(model);
      Wizards.reveal(model);
    }
    return created;
  }

  /** A folder of that name in the workspace is taken over as it is. */
  private void create(IProject project, IFile model) throws CoreException {
    Path folder =
        Workspace.path(ResourcesPlugin.getWorkspace().getRoot()).resolve(project.getName());
    Example.ALL.stream()
        .filter(example -> example.name().equals(page.example))
        .forEach(example -> ExampleWriter.write(example, example.defaultOrder(), folder, false));
    Nature.createProject(project);
    if (!model.exists()) {
      NewModelWizard.create(model, page.kind);
    }
  }

  private static final class Page extends WizardPage {
    private String name;
    private String example;
    private ModelKind kind = ModelKind.SYSTEM;

    Page(String example) {
      super("project", "HinfMin project", null);
      setDescription("A project holds models, their matrices and their results.");
      this.example = example;
      name = example;
    }

    @Override
    public void createControl(Composite parent) {
      Composite form = Wizards.form(parent, 2);
      Text field = Wizards.field(form, "&Name:", row -> new Text(row, SWT.BORDER));
      field.setText(name);
      field.addListener(SWT.Modify, event -> check(field.getText().strip()));
      KindChoice.add(
          form,
          example.isEmpty(),
          chosen -> {
            kind = chosen;
            example = "";
          });
      for (Example each : Example.ALL) {
        Wizards.radio(
            form,
            "Example '" + each.name() + "': " + each.summary().replaceFirst(";.*", ""),
            each.name().equals(example),
            () -> example = each.name());
      }
      setControl(form);
      check(name);
      Parts.later(field, field::setFocus);
    }

    private void check(String typed) {
      name = typed;
      IStatus valid = ResourcesPlugin.getWorkspace().validateName(name, IResource.PROJECT);
      boolean taken =
          valid.isOK() && ResourcesPlugin.getWorkspace().getRoot().getProject(name).exists();
      setErrorMessage(
          taken
              ? "There is already a project of that name."
              : valid.isOK() || name.isEmpty() ? null : valid.getMessage());
      setPageComplete(valid.isOK() && !taken);
    }
  }
}
