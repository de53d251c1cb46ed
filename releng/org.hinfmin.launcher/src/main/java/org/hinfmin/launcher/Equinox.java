package org.hinfmin.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * Runs the command line in an embedded Equinox. Each process has a storage folder of its own, so
 * runs share no state and the installation may be read-only.
 */
final class Equinox {
  private Equinox() {}

  /** Returns the exit status. */
  static int run(Path bundles, List<String> arguments, BooleanSupplier interruption)
      throws IOException {
    Path storage = Files.createTempDirectory("hinfmin");
    try {
      return Launcher.call(commandLine(start(bundles, storage)), arguments, interruption);
    } catch (BundleException | InvalidSyntaxException e) {
      throw new IllegalStateException(e.getMessage(), e);
    } finally {
      delete(storage.toFile());
    }
  }

  private static BundleContext start(Path bundles, Path storage)
      throws IOException, BundleException {
    Framework framework =
        new EquinoxFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
    framework.start();
    BundleContext context = framework.getBundleContext();
    var installed = new ArrayList<Bundle>();
    try (Stream<Path> jars = Files.list(bundles)) {
      for (Path jar : jars.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        installed.add(context.installBundle("reference:" + jar.toUri()));
      }
    }
    for (Bundle bundle : installed) {
      bundle.start();
    }
    return context;
  }

  private static Object commandLine(BundleContext context)
      throws InvalidSyntaxException, BundleException {
    ServiceReference<?>[] found =
        context.getAllServiceReferences(
            BiFunction.class.getName(), "(org.hinfmin.role=command-line)");
    if (found == null) {
      throw new BundleException("the command-line service did not start");
    }
    return context.getService(found[0]);
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (int i = 0; children != null && i < children.length; i++) {
      delete(children[i]);
    }
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }
}
