package org.hinfmin.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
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
  private final BundleContext context;

  @Activate
  public CommandLineService(@Reference Engine engine, BundleContext context) {
    this.engine = engine;
    this.context = context;
  }

  @Override
  public Integer apply(List<String> arguments, BooleanSupplier interrupted) {
    var terminal =
        new Terminal(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Boolean.getBoolean("hinfmin.terminal"),
            interrupted);
    String version =
        context.getBundle().getVersion().toString().replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
    return new Application(engine, terminal, version, new PluginFolders(context)::install)
        .run(arguments);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        true);
  }
}
