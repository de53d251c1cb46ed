package org.hinfmin.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.internal.ClassPathEngine;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Loads models and computes with them. In OSGi it is a service. It is safe for concurrent runs, and
 * reports all bad input as an {@link org.hinfmin.api.InputException}.
 */
@ProviderType
public interface Engine {
  /**
   * An engine with the providers that {@link java.util.ServiceLoader} finds, for use without OSGi.
   */
  static Engine onClassPath() {
    return new ClassPathEngine();
  }

  /** Reads a .hinf file, or a data file or folder whose matrices have the usual names. */
  Model load(Path path);

  /** What a model file, a data file or a folder holds. */
  List<Variable> inspect(Path path);

  /**
   * The peak gain at given parameters.
   *
   * @param values by name; a parameter that is fixed or has a start may be left out, and so may an
   *     uncertain one, whose worst value is then searched for
   */
  Result norm(
      ParametricSystem system, Map<String, Double> values, Options options, Progress progress);

  /** The parameters with the lowest peak gain. Without a free parameter, this is just the norm. */
  Result minimize(ParametricSystem system, Options options, Progress progress);

  /**
   * Minimizes, and keeps the outcomes of its costly steps in a file as it goes. If the file is
   * there already, the run resumes: it takes the same course, and repeats none of the steps that it
   * finds.
   *
   * @param system as for a minimization
   * @param options as for a minimization
   * @param progress follows the run
   * @param checkpoint the file, which stays
   * @param identity stands for the system and the options; a file with another one is refused
   * @return the result, whose count of factorizations leaves out those that were spared
   */
  default Result minimize(
      ParametricSystem system,
      Options options,
      Progress progress,
      Path checkpoint,
      String identity) {
    throw new InputException("this engine keeps no checkpoints. Use the built-in one.");
  }

  /**
   * The full system's gain over frequency at a result's parameters, with the result's peaks among
   * the samples, and the reduced model's gain if the result has one.
   *
   * @param count about how many frequencies to sample; fewer if the run is stopped
   */
  Curve curve(
      ParametricSystem system, Result result, int count, Options options, Progress progress);

  /**
   * The full system's peak gain on a grid over the ranges of some parameters.
   *
   * @param swept their names; the last varies fastest
   * @param count the points along each
   * @param values the other parameters, as for {@link #norm}
   */
  Sweep sweep(
      ParametricSystem system,
      List<String> swept,
      int count,
      Map<String, Double> values,
      Options options,
      Progress progress);

  /**
   * One slice of a sweep. The grid is cut into runs of equally many points, in the order of the
   * peaks.
   *
   * @param system as for a sweep
   * @param slice which parameters, how many points, and which run of them
   * @param values the other parameters
   * @param options as for a norm
   * @param progress follows the run
   * @return the whole grid, with NaN outside the slice
   */
  default Sweep sweep(
      ParametricSystem system,
      Sweep.Slice slice,
      Map<String, Double> values,
      Options options,
      Progress progress) {
    throw new InputException("this engine cuts no sweeps into slices. Use the built-in one.");
  }

  /**
   * The slowest modes, with each one's share of the peak gain.
   *
   * @param system without s in its equations
   * @param values the parameters, as for {@link #norm}
   * @param count how many modes are wanted
   * @param options as for a norm
   * @param progress follows the run
   * @return the modes
   */
  default Modes modes(
      ParametricSystem system,
      Map<String, Double> values,
      int count,
      Options options,
      Progress progress) {
    throw new InputException("this engine lists no modes. Use the built-in one.");
  }

  /**
   * Minimizes for several limits on one goal.
   *
   * @param system with two goals or more
   * @param goal the name of the one whose limit varies
   * @param limits those to try; if there are none, they span all that trade against the norm
   * @param count how many to try in that case
   * @param options as for a minimization
   * @param progress follows the run
   * @return a result for each limit
   */
  default TradeOff tradeOff(
      ParametricSystem system,
      String goal,
      List<Double> limits,
      int count,
      Options options,
      Progress progress) {
    throw new InputException("this engine traces no trade-offs. Use the built-in one.");
  }

  /**
   * Begins to explore a system. Nothing is computed until a point is confirmed.
   *
   * @param system above 200 states, with at most 16 inputs or 16 outputs
   * @param options as for a norm
   * @param progress follows all its work, and ends it for good by cancelling
   * @return the exploration
   */
  default Exploration explore(ParametricSystem system, Options options, Progress progress) {
    throw new InputException("this engine explores no systems. Use the built-in one.");
  }

  /** The installed providers of one kind, the preferred one first. */
  <T extends Provider> List<T> providers(Class<T> kind);

  /**
   * A sentence for each plug-in that is set aside, because it does not resolve, cannot be created
   * or repeats an id, say. A plug-in that fails during a run is named in that run's exception.
   */
  default List<String> faults() {
    return List.of();
  }
}
