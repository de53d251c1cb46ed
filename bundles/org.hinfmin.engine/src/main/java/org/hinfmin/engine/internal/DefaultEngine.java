package org.hinfmin.engine.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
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
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.model.ModelLoader;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The engine. Providers may come and go; each task works with those present when it starts. */
@Component(service = Engine.class)
public final class DefaultEngine implements Engine {
  @Reference private volatile List<Importer> importers = List.of();
  @Reference private volatile List<SparseSolver> solvers = List.of();
  @Reference private volatile List<Optimizer> optimizers = List.of();
  @Reference private volatile List<NormSolver> normSolvers = List.of();
  @Reference private volatile List<Algorithm> algorithms = List.of();

  public static Engine onClassPath() {
    var engine = new DefaultEngine();
    engine.importers = loadAll(Importer.class);
    engine.solvers = loadAll(SparseSolver.class);
    engine.optimizers = loadAll(Optimizer.class);
    engine.normSolvers = loadAll(NormSolver.class);
    engine.algorithms = loadAll(Algorithm.class);
    return engine;
  }

  private static <T> List<T> loadAll(Class<T> kind) {
    return ServiceLoader.load(kind).stream().map(ServiceLoader.Provider::get).toList();
  }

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
    return new Task(catalog(), system, options, progress).norm(values);
  }

  @Override
  public Result minimize(ParametricSystem system, Options options, Progress progress) {
    return new Task(catalog(), system, options, progress).minimize();
  }

  @Override
  public Curve curve(
      ParametricSystem system, Result result, int count, Options options, Progress progress) {
    return new Task(catalog(), system, options, progress).curve(result.minimum(), count);
  }

  @Override
  public Sweep sweep(
      ParametricSystem system,
      List<String> swept,
      int count,
      Map<String, Double> values,
      Options options,
      Progress progress) {
    return new Task(catalog(), system, options, progress).sweep(swept, count, values);
  }

  @Override
  public <T extends Provider> List<T> providers(Class<T> kind) {
    return catalog().all(kind);
  }

  private ModelLoader loader() {
    Catalog catalog = catalog();
    return new ModelLoader(catalog.all(Importer.class), catalog.options());
  }

  private Catalog catalog() {
    return new Catalog(
        Stream.of(importers, solvers, optimizers, normSolvers, algorithms)
            .<Provider>flatMap(List::stream)
            .toList());
  }
}
