package org.hinfmin.ui.shared;

import java.util.Objects;
import org.hinfmin.engine.Engine;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The engine, from the OSGi service registry. */
public final class Services {
  private Services() {}

  public static Engine engine() {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    return context.getService(
        Objects.requireNonNull(
            context.getServiceReference(Engine.class), "the engine has not started"));
  }
}
