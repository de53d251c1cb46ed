package org.hinfmin.ui.tests;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.eclipse.core.resources.IFile;
import org.hinfmin.api.spi.Optimizer;
import java.nio.file.Path;
import org.hinfmin.ui.shared.Services;
import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import java.lang.reflect.Proxy;
import org.osgi.framework.ServiceRegistration;

/** Plug-ins that come and go under an open run dialog. */
class PluginTest extends Scenario {
  private static final BundleContext CONTEXT = FrameworkUtil.getBundle(Services.class).getBundleContext();

  @Test
  void theExampleOptimizerComesWithItsOptionsAndGoes() throws Exception {
    IFile model = projectWith("plugin", SMALL);
    User.key("ctrl+r");
    User.see("Restarts (bfgs)");
    assertFalse(User.sees("(cmaes)"));
    Bundle example = CONTEXT.installBundle(Path.of(System.getProperty("hinfmin.example.plugin")).toUri().toString());
    try {
      example.start();
      User.see("Restarts (cmaes)");
      User.choose("cmaes");
      User.press("Run");
      User.see("converged to 0.5");
      assertEquals("cmaes", result(model).object("providers").text("optimizer"));
      open(model);
      User.key("ctrl+r");
      User.see("Restarts (cmaes)");
    } finally {
      example.uninstall();
    }
    User.see("The optimizer 'cmaes' is no longer installed.");
    assertFalse(User.sees("(cmaes)"));
  }

  @Test
  void aFaultyPluginIsNamedAndTheRestWorks() throws Exception {
    projectWith("faulty", SMALL);
    var faulty = (Optimizer) Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {Optimizer.class},
        (proxy, method, arguments) -> switch (method.getName()) {
          case "hashCode" -> 1;
          case "equals" -> proxy == arguments[0];
          case "id", "toString" -> "wobbly";
          default -> throw new IllegalStateException("out of order");
        });
    ServiceRegistration<Optimizer> service = CONTEXT.registerService(Optimizer.class, faulty, null);
    try {
      User.key("ctrl+r");
      User.see("out of order");
      User.press("Run");
      User.see("converged to 0.5");
    } finally {
      service.unregister();
    }
  }
}
