package org.hinfmin.ui.app;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Starts the workbench on a workspace that no other process is using. */
public final class Application implements IApplication {
  private static final int BAD_INPUT = 2;

  @Override
  public Object start(IApplicationContext context) {
    Display.setAppName("HinfMin");
    // The About dialog reads this through about.mappings.
    System.setProperty(
        "hinfmin.version", FrameworkUtil.getBundle(Application.class).getVersion().toString());
    Display display = PlatformUI.createDisplay();
    try {
      if (!lock(Platform.getInstanceLocation())) {
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return BAD_INPUT;
      }
      return PlatformUI.createAndRunWorkbench(display, new Advisor()) == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static boolean lock(Location workspace) {
    String problem = "is in use by another HinfMin. Close that one";
    try {
      if (workspace.lock()) {
        return true;
      }
    } catch (IOException e) {
      problem = "cannot be written to. Check its permissions";
    }
    MessageDialog.openError(
        null,
        "HinfMin",
        "The workspace "
            + workspace.getURL().getPath()
            + " "
            + problem
            + ", or start with -data ANOTHER-FOLDER.");
    return false;
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(() -> PlatformUI.getWorkbench().close());
    }
  }
}
