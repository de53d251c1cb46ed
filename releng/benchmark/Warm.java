import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;

/**
 * Repeats a task in one JVM, as the workbench does, and prints the median seconds of the later
 * half. Arguments: MODEL REPEATS TASK, where TASK is an optimizer's id, or "sweep" for 200 points.
 */
final class Warm {
  private static final int SWEEP_POINTS = 200;

  private Warm() {}

  public static void main(String[] arguments) {
    Engine engine = Engine.onClassPath();
    ParametricSystem system = engine.load(Path.of(arguments[0])).system();
    double[] seconds = new double[Integer.parseInt(arguments[1])];
    for (int repeat = 0; repeat < seconds.length; repeat++) {
      long started = System.nanoTime();
      if (arguments[2].equals("sweep")) {
        List<String> swept = List.of(system.parameters().get(0).name());
        engine.sweep(system, swept, SWEEP_POINTS, Map.of(), Options.DEFAULTS, Progress.NONE);
      } else {
        engine.minimize(system, Options.DEFAULTS.with("optimizer", arguments[2]), Progress.NONE);
      }
      seconds[repeat] = (System.nanoTime() - started) / 1e9;
    }
    double[] later = Arrays.copyOfRange(seconds, seconds.length / 2, seconds.length);
    Arrays.sort(later);
    System.out.printf(Locale.ROOT, "%.4f%n", later[later.length / 2]);
  }
}
