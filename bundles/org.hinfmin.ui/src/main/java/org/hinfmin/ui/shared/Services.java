package org.hinfmin.ui.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hinfmin.api.Option;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.engine.Engine;
import org.hinfmin.model.ModelLoader;
import org.hinfmin.model.OptionText;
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

  /** A reader of data files that takes the user's answers on each. */
  public static ModelLoader loader(Function<Path, Map<String, String>> answers) {
    return new ModelLoader(engine().providers(Importer.class), options(), answers);
  }

  /** All that a model file may set under {@code solver}. */
  public static List<Option<?>> options() {
    return OptionText.settable(engine().providers(Provider.class));
  }
}
