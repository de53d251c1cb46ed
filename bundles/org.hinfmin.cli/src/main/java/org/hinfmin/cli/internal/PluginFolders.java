package org.hinfmin.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.hinfmin.api.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Installs and starts the bundles in folders that the user named. */
final class PluginFolders {
  private final BundleContext context;

  PluginFolders(BundleContext context) {
    this.context = context;
  }

  /** Returns a warning for each jar that could not be started; the others work regardless. */
  List<String> install(Path folder) {
    var warnings = new ArrayList<String>();
    var installed = new LinkedHashMap<Path, Bundle>();
    for (Path jar : jars(folder)) {
      try {
        installed.put(
            jar, context.installBundle(jar.toAbsolutePath().normalize().toUri().toString()));
      } catch (BundleException e) {
        warnings.add(
            jar
                + " could not be installed: "
                + (e.getCause() instanceof ZipException
                    ? "it is damaged, or no jar. Build or download it again."
                    : reason(e)));
      }
    }
    var failed = new ArrayList<Bundle>();
    installed.forEach(
        (jar, bundle) -> {
          try {
            if (bundle.getSymbolicName() == null) {
              warnings.add(jar + " is no OSGi bundle: its manifest has no Bundle-SymbolicName.");
            } else if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
              bundle.start();
            }
          } catch (BundleException e) {
            warnings.add(jar + " could not be started: " + reason(e));
            failed.add(bundle);
          }
        });
    for (Bundle bundle : failed) {
      try {
        bundle.uninstall();
      } catch (BundleException e) {
        warnings.add(bundle.getSymbolicName() + " could not be removed again: " + reason(e));
      }
    }
    return warnings;
  }

  private static String reason(BundleException e) {
    return (e.getMessage() + (e.getCause() == null ? "" : " (" + e.getCause() + ")"))
        .replaceAll("\\s+", " ")
        .strip();
  }

  private static List<Path> jars(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw new InputException(
          "--plugins "
              + folder
              + " is not a folder that can be read. Name the folder that holds the jars.",
          e);
    }
  }
}
