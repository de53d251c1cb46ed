package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.hinfmin.api.Option;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.ui.shared.Services;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Plug-ins that come and go under an open run dialog. */
class PluginTest extends Scenario {
  private static final BundleContext CONTEXT =
      FrameworkUtil.getBundle(Services.class).getBundleContext();

  @Test
  void anOptimizerComesWithItsOptionsAndGoes() throws Exception {
    IFile model = projectWith("plugin", SMALL);
    User.key("ctrl+r");
    assertFalse(User.sees("Restarts (bfgs)"));
    User.press("More Options");
    User.see("Restarts (bfgs)");
    ServiceRegistration<Optimizer> service =
        register("guest", () -> List.of(Option.flag("guest-polish", "Polish", "Polishes.")));
    try {
      User.reach("Polish (guest)");
      User.key("space");
      User.choose("guest");
      User.press("Run");
      User.see("converged to 0.5");
      assertEquals("guest", result(model).object("providers").text("optimizer"));
      assertEquals("true", result(model).object("options").text("guest-polish"));
      open(model);
      User.key("ctrl+r");
      User.see("Polish (guest)");
    } finally {
      service.unregister();
    }
    User.see("The optimizer 'guest' is no longer installed.");
    assertFalse(User.sees("(guest)"));
  }

  @Test
  void aFaultyPluginIsNamedAndTheRestWorks() throws Exception {
    projectWith("faulty", SMALL);
    ServiceRegistration<Optimizer> service =
        register(
            "wobbly",
            () -> {
              throw new IllegalStateException("out of order");
            });
    try {
      User.key("ctrl+r");
      User.see("out of order");
      User.press("Run");
      User.see("converged to 0.5");
    } finally {
      service.unregister();
    }
  }

  /** Registers a built-in optimizer again, under another id and with other options. */
  private static ServiceRegistration<Optimizer> register(
      String id, Supplier<List<Option<?>>> options) {
    Optimizer builtIn = Services.engine().providers(Optimizer.class).get(0);
    var optimizer =
        (Optimizer)
            Proxy.newProxyInstance(
                PluginTest.class.getClassLoader(),
                new Class<?>[] {Optimizer.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "hashCode" -> System.identityHashCode(proxy);
                      case "equals" -> proxy == arguments[0];
                      case "id", "toString" -> id;
                      case "options" -> options.get();
                      default -> method.invoke(builtIn, arguments);
                    });
    return CONTEXT.registerService(Optimizer.class, optimizer, null);
  }
}
