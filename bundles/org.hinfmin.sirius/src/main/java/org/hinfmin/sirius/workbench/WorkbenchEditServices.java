package org.hinfmin.sirius.workbench;

import org.hinfmin.sirius.services.EditServices;

/** Sirius makes its services without arguments. */
public final class WorkbenchEditServices extends EditServices {
  public WorkbenchEditServices() {
    super(new WorkbenchSurroundings());
  }
}
