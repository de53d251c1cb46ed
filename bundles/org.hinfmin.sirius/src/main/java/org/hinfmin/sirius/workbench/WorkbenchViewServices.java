package org.hinfmin.sirius.workbench;

import org.hinfmin.sirius.services.ViewServices;

/** Sirius makes its services without arguments. */
public final class WorkbenchViewServices extends ViewServices {
  public WorkbenchViewServices() {
    super(new WorkbenchSurroundings());
  }
}
