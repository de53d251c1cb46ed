package org.hinfmin.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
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
 * Embeds Equinox, which starts in a fraction of the time that the Eclipse launcher needs. Each
 * process has a storage folder of its own, so runs share no state and the installation may be
 * read-only.
 */
public final class Launcher {
  private static final int DEFECT = 1;
  private static final int BAD_INPUT = 2;

  /** After Ctrl-C, a command has this long to report its best result. */
  private static final int PATIENCE_SECONDS = 60;

  private static final AtomicBoolean INTERRUPTED = new AtomicBoolean();
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

  private Launcher() {}

  /** Takes the folder of bundles, and then the user's arguments. */
  public static void main(String[] arguments) {
    var hook = new Thread(Launcher::awaitResult);
    Runtime.getRuntime().addShutdownHook(hook);
    int status = DEFECT;
    try {
      Path storage = Files.createTempDirectory("hinfmin");
      try {
        status =
            run(Path.of(arguments[0]), storage, List.of(arguments).subList(1, arguments.length));
      } finally {
        delete(storage.toFile());
      }
    } catch (IOException e) {
      System.err.println(
          "hinfmin: cannot start ("
              + e
              + "). It needs a temporary folder; set one with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
      status = BAD_INPUT;
    } catch (OutOfMemoryError e) {
      System.err.println(
          "hinfmin: out of memory while starting. Allow more, as in JAVA_OPTS=-Xmx1g.");
      status = BAD_INPUT;
    } catch (BundleException | InvalidSyntaxException | RuntimeException | Error e) {
      System.err.println("hinfmin: the installation is damaged: " + e);
    }
    STATUS.complete(status);
    System.exit(status);
  }

  private static int run(Path bundles, Path storage, List<String> arguments)
      throws IOException, BundleException, InvalidSyntaxException {
    Framework framework =
        new EquinoxFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
    framework.start();
    BundleContext context = framework.getBundleContext();
    var installed = new ArrayList<Bundle>();
    try (Stream<Path> jars = Files.list(bundles)) {
      for (Path jar : jars.sorted().toList()) {
        installed.add(context.installBundle("reference:" + jar.toUri()));
      }
    }
    for (Bundle bundle : installed) {
      bundle.start();
    }
    ServiceReference<?>[] found =
        context.getAllServiceReferences(
            BiFunction.class.getName(), "(org.hinfmin.role=command-line)");
    if (found == null) {
      throw new BundleException("the command-line service did not start");
    }
    @SuppressWarnings("unchecked") // The role stands for exactly this signature.
    var commandLine =
        (BiFunction<List<String>, BooleanSupplier, Integer>) context.getService(found[0]);
    return commandLine.apply(arguments, INTERRUPTED::get);
  }

  /** On Ctrl-C or SIGTERM, lets the command finish and makes its status that of the process. */
  private static void awaitResult() {
    if (!STATUS.isDone()) {
      INTERRUPTED.set(true);
      Runtime.getRuntime()
          .halt(STATUS.completeOnTimeout(DEFECT, PATIENCE_SECONDS, TimeUnit.SECONDS).join());
    }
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
