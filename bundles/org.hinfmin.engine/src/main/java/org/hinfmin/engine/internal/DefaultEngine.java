package org.hinfmin.engine.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Exploration;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.engine.TradeOff;
import org.hinfmin.engine.internal.checkpoint.Journal;
import org.hinfmin.engine.internal.explore.Explorer;
import org.hinfmin.engine.internal.providers.Admission;
import org.hinfmin.engine.internal.providers.Catalog;
import org.hinfmin.engine.internal.providers.Guard;
import org.hinfmin.engine.internal.sampling.ModeList;
import org.hinfmin.engine.internal.task.TruncatedTask;
import org.hinfmin.model.ModelLoader;
import org.hinfmin.numerics.stop.Stopped;

/** The engine. Providers may come and go; each task works with those present when it starts. */
abstract class DefaultEngine implements Engine {
  static final List<Class<? extends Provider>> KINDS =
      List.of(
          Importer.class, SparseSolver.class, Optimizer.class, NormSolver.class, Algorithm.class);

  /** The last failure that a run has survived, for each plug-in that had one. */
  private final Map<Provider, String> mishaps = Collections.synchronizedMap(new WeakHashMap<>());

  /** The providers of one kind that are there now, sound or not. */
  abstract List<?> installed(Class<? extends Provider> kind);

  /** Where a provider comes from, in words by which a user can find it. */
  abstract String origin(Provider provider);

  /** A sentence for each plug-in that did not get as far as offering a provider. */
  abstract List<String> installationFaults();

  @Override
  public Model load(Path path) {
    return loader().load(path);
  }

  @Override
  public List<Variable> inspect(Path path) {
    return loader().inspect(path);
  }

  @Override
  public Result norm(
      ParametricSystem system, Map<String, Double> values, Options options, Progress progress) {
    return reporting(() -> TruncatedTask.of(catalog(), system, options, progress).norm(values));
  }

  @Override
  public Result minimize(ParametricSystem system, Options options, Progress progress) {
    return reporting(() -> TruncatedTask.of(catalog(), system, options, progress).minimize());
  }

  @Override
  public Curve curve(
      ParametricSystem system, Result result, int count, Options options, Progress progress) {
    return reporting(
        () -> TruncatedTask.of(catalog(), system, options, progress).curve(result, count));
  }

  @Override
  public TradeOff tradeOff(
      ParametricSystem system,
      String goal,
      List<Double> limits,
      int count,
      Options options,
      Progress progress) {
    return reporting(
        () -> TruncatedTask.of(catalog(), system, options, progress).tradeOff(goal, limits, count));
  }

  @Override
  public Sweep sweep(
      ParametricSystem system,
      List<String> swept,
      int count,
      Map<String, Double> values,
      Options options,
      Progress progress) {
    return sweep(system, new Sweep.Slice(swept, count, 0, 1), values, options, progress);
  }

  @Override
  public Sweep sweep(
      ParametricSystem system,
      Sweep.Slice slice,
      Map<String, Double> values,
      Options options,
      Progress progress) {
    return reporting(
        () -> TruncatedTask.of(catalog(), system, options, progress).sweep(slice, values));
  }

  @Override
  public Result minimize(
      ParametricSystem system,
      Options options,
      Progress progress,
      Path checkpoint,
      String identity) {
    try (var journal = new Journal(checkpoint, identity)) {
      return reporting(
          () ->
              TruncatedTask.of(
                      new Catalog(catalog().providers(), Optional.of(journal)),
                      system,
                      options,
                      progress)
                  .minimize());
    }
  }

  @Override
  public Exploration explore(ParametricSystem system, Options options, Progress progress) {
    Explorer.check(system);
    return TruncatedTask.of(catalog(), system, options, progress).explore();
  }

  @Override
  public Modes modes(
      ParametricSystem system,
      Map<String, Double> values,
      int count,
      Options options,
      Progress progress) {
    ModeList.check(system, count);
    return reporting(
        () ->
            TruncatedTask.withEveryMode(catalog(), system, options, progress).modes(values, count));
  }

  @Override
  public <T extends Provider> List<T> providers(Class<T> kind) {
    var admission = new Admission(this::origin);
    var providers = new ArrayList<Provider>();
    for (Class<? extends Provider> each : KINDS) {
      // A provider of two kinds is listed under those that it was registered as.
      if (each == kind || !KINDS.contains(kind)) {
        providers.addAll(admitted(each, admission));
      }
    }
    return new Catalog(providers).all(kind);
  }

  @Override
  public List<String> faults() {
    var admission = new Admission(this::origin);
    var faults = new ArrayList<>(installationFaults());
    for (Class<? extends Provider> kind : KINDS) {
      for (Provider provider : admitted(kind, admission)) {
        String mishap = mishaps.get(provider);
        if (mishap != null) {
          faults.add(mishap);
        }
      }
    }
    faults.addAll(admission.faults());
    return List.copyOf(faults);
  }

  /** A solver that fails before there is any point to return is reported as bad input is. */
  private static <T> T reporting(Supplier<T> computation) {
    try {
      return computation.get();
    } catch (Stopped stopped) {
      throw stopped.getCause() instanceof InputException failure ? failure : stopped;
    }
  }

  private ModelLoader loader() {
    Catalog catalog = catalog();
    return new ModelLoader(catalog.all(Importer.class), catalog.options());
  }

  private Catalog catalog() {
    var admission = new Admission(this::origin);
    var providers = new ArrayList<Provider>();
    for (Class<? extends Provider> kind : KINDS) {
      for (Provider provider : admitted(kind, admission)) {
        providers.add(Admission.isBuiltIn(provider) ? provider : guarded(provider, kind));
      }
    }
    return new Catalog(providers);
  }

  private Provider guarded(Provider plugin, Class<? extends Provider> kind) {
    String name = "the plug-in '" + plugin.id() + "' (" + origin(plugin) + ")";
    return new Guard(plugin, name, mishap -> mishaps.put(plugin, mishap)).as(kind);
  }

  private List<Provider> admitted(Class<? extends Provider> kind, Admission admission) {
    var providers = new ArrayList<Provider>();
    for (Object each : installed(kind)) {
      providers.add(kind.cast(each));
    }
    return admission.admit(providers);
  }
}
