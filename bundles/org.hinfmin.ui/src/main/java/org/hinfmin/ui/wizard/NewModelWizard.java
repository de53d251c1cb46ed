package org.hinfmin.ui.wizard;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.emf.text.Kinds;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;

/** Creates an empty model in a project. */
public final class NewModelWizard extends Wizard implements INewWizard {
  private ModelKind kind = ModelKind.SYSTEM;
  private final WizardNewFileCreationPage page =
      new WizardNewFileCreationPage(
          "model",
          Workspace.current(Parts.page())
              .map(StructuredSelection::new)
              .orElse(StructuredSelection.EMPTY)) {
        @Override
        protected void createAdvancedControls(Composite parent) {
          // In place of linked files, which would part a model from the data that it names.
          KindChoice.add(Wizards.form(parent, 2), true, chosen -> kind = chosen);
        }

        @Override
        protected IStatus validateLinkedResource() {
          return org.eclipse.core.runtime.Status.OK_STATUS;
        }
      };

  static void create(IFile file, ModelKind kind) throws CoreException {
    file.create(Kinds.emptyText(kind).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Model");
    page.setTitle("HinfMin model");
    page.setDescription(
        "Choose a project and a name. If there is no project yet, create one first.");
    page.setFileExtension(Workspace.MODEL_EXTENSION);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getFile(page.getContainerFullPath().append(page.getFileName()));
    boolean created = Wizards.finish(page, () -> create(file, kind));
    if (created) {
      Parts.open(file);
      Wizards.reveal(file);
    }
    return created;
  }
}
