package org.hinfmin.sirius.workbench;

/** Sirius makes one of these while it collects the viewpoints of all plug-ins. */
public final class Registration {
  private static final String REGISTRY =
      "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";

  /** Diagrams refer to their description by this path, so it must not change. */
  private static final String DESCRIPTION = "org.hinfmin.sirius/description/hinfmin.odesign";

  public Registration() throws ReflectiveOperationException {
    Class<?> registry = Class.forName(REGISTRY);
    registry
        .getMethod("registerFromPlugin", String.class)
        .invoke(registry.getMethod("getInstance").invoke(null), DESCRIPTION);
  }
}
