package org.hinfmin.ui.wizard;

import java.util.List;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;

/** Opening a data file shows what it holds, in the import wizard, rather than its bytes. */
public final class DataFileLauncher implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    Wizards.open(
        Parts.page().getWorkbenchWindow(),
        new ImportWizard(Workspace.currentModel(Parts.page()), List.of(file.toPath())));
  }
}
