package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.hinfmin.engine.Engine;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * What the launcher calls: it takes the arguments and a test for Ctrl-C, and gives the exit status.
 * The service has a JDK type, since the launcher lives outside the framework.
 */
@Component(service = BiFunction.class, property = "org.hinfmin.role=command-line")
public final class CommandLineService
    implements BiFunction<List<String>, BooleanSupplier, Integer> {
  private final Engine engine;
  private final Function<Path, List<String>> installer;

  /** The command line in a framework. */
  @Activate
  public CommandLineService(@Reference Engine engine, BundleContext context) {
    this.engine = engine;
    this.installer = new PluginFolders(context)::install;
  }

  /**
   * The command line on a flat class path, which the launcher chooses when no plug-ins are named.
   */
  public CommandLineService() {
    engine = Engine.onClassPath();
    installer =
        folder -> {
          throw new IllegalStateException("plug-ins need the framework");
        };
  }

  @Override
  public Integer apply(List<String> arguments, BooleanSupplier interrupted) {
    // Otherwise picocli looks for Groovy, and loads converters that no option needs, at every
    // start.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    String version = String.valueOf(getClass().getPackage().getImplementationVersion());
    return new Application(engine, Terminal.standard(interrupted), version, installer)
        .run(arguments);
  }
}
