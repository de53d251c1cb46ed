package org.hinfmin.sirius.workbench;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.PlatformUI;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.edit.Outline;
import org.hinfmin.sirius.services.Surroundings;
import org.hinfmin.ui.shared.DataIndex;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;

/** Sizes come from the index that the built-in editor uses, and refusals go to a dialog. */
public final class WorkbenchSurroundings implements Surroundings {
  @Override
  public Outline outlineOf(URI model, String source) {
    try {
      Path path =
          ShownModel.file(model)
              .map(Workspace::path)
              .orElseGet(() -> Path.of(CommonPlugin.resolve(model).toFileString()));
      return DataIndex.referenced(path, source).outline();
    } catch (InputException | InvalidPathException | OutOfMemoryError e) {
      throw new InputException(Workspace.shortened(e), e);
    }
  }

  @Override
  public void refuse(InputException reason) {
    if (PlatformUI.isWorkbenchRunning()) {
      Parts.report(reason);
    } else {
      ILog.get().warn(reason.getMessage());
    }
  }
}
