package org.hinfmin.launcher;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

/**
 * Starts the command line. The built-in bundles run on the class path, which starts much faster
 * than a framework; Equinox is started for plug-ins, and to list the services.
 */
public final class Launcher {
  private static final int DEFECT = 1;
  private static final int BAD_INPUT = 2;
  private static final String PLUGINS = "--plugins";
  private static final String COMMAND_LINE = "org.hinfmin.cli.internal.CommandLineService";

  /** After Ctrl-C, a command has this long to report its best result. */
  private static final int PATIENCE_SECONDS = 60;

  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile boolean interrupted;
  private static volatile int status = DEFECT;

  private Launcher() {}

  /**
   * Takes the folder of bundles, which are on the class path too, and then the user's arguments.
   */
  public static void main(String[] arguments) {
    if (System.getProperty("os.name", "").startsWith("Windows")) {
      WindowsConsole.describe(System.getProperties(), WindowsConsole::isAttached);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(Launcher::awaitResult));
    System.setProperty("hinfmin.home", Path.of(arguments[0]).resolveSibling("").toString());
    if (System.getenv("SLURM_JOB_ID") != null) {
      heedWarning();
    }
    status = run(Path.of(arguments[0]), List.of(arguments).subList(1, arguments.length));
    FINISHED.countDown();
    System.exit(status);
  }

  /** Returns the exit status. */
  static int run(Path bundles, List<String> arguments) {
    BooleanSupplier interruption = () -> interrupted;
    try {
      return needsFramework(arguments)
          ? Equinox.run(bundles, arguments, interruption)
          : call(
              Class.forName(COMMAND_LINE).getConstructor().newInstance(), arguments, interruption);
    } catch (IOException e) {
      System.err.println(
          "hinfmin: cannot start ("
              + e
              + "). It needs a temporary folder; set one with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
      return BAD_INPUT;
    } catch (OutOfMemoryError e) {
      System.err.println(
          "hinfmin: out of memory while starting. Allow more, as in JAVA_OPTS=-Xmx1g.");
      return BAD_INPUT;
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      System.err.println("hinfmin: the installation is damaged: " + e);
      return DEFECT;
    }
  }

  @SuppressWarnings("unchecked") // The command line has exactly this signature.
  static int call(Object commandLine, List<String> arguments, BooleanSupplier interruption) {
    return ((BiFunction<List<String>, BooleanSupplier, Integer>) commandLine)
        .apply(arguments, interruption);
  }

  private static boolean needsFramework(List<String> arguments) {
    for (String argument : arguments) {
      if (argument.equals(PLUGINS) || argument.startsWith(PLUGINS + "=")) {
        return true;
      }
    }
    return arguments.indexOf("plugins") == 0;
  }

  /**
   * Slurm's usual warning before a time limit is SIGUSR1. Java has no supported way to catch it.
   */
  private static void heedWarning() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("USR1"),
              Proxy.newProxyInstance(
                  handler.getClassLoader(),
                  new Class<?>[] {handler},
                  (proxy, method, given) -> interrupted = true));
    } catch (ReflectiveOperationException e) {
      System.err.println("warning: SIGUSR1 cannot be caught here. Have Slurm warn with SIGTERM.");
    }
  }

  /** On Ctrl-C or SIGTERM, lets the command finish and makes its status that of the process. */
  private static void awaitResult() {
    if (FINISHED.getCount() > 0) {
      interrupted = true;
      try {
        Runtime.getRuntime()
            .halt(FINISHED.await(PATIENCE_SECONDS, TimeUnit.SECONDS) ? status : DEFECT);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
