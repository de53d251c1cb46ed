package org.hinfmin.engine.internal;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.internal.providers.BundleFaults;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The engine with the providers that are registered as OSGi services. */
@Component(service = Engine.class)
public final class EngineComponent extends DefaultEngine {
  @Reference private volatile List<Importer> importers = List.of();
  @Reference private volatile List<SparseSolver> solvers = List.of();
  @Reference private volatile List<Optimizer> optimizers = List.of();
  @Reference private volatile List<NormSolver> normSolvers = List.of();
  @Reference private volatile List<Algorithm> algorithms = List.of();
  private final BundleFaults bundles;

  @Activate
  public EngineComponent(BundleContext context, @Reference ServiceComponentRuntime components) {
    bundles = new BundleFaults(context, components);
  }

  @Override
  List<?> installed(Class<? extends Provider> kind) {
    return Map.of(
            Importer.class,
            importers,
            SparseSolver.class,
            solvers,
            Optimizer.class,
            optimizers,
            NormSolver.class,
            normSolvers,
            Algorithm.class,
            algorithms)
        .getOrDefault(kind, List.of());
  }

  @Override
  String origin(Provider provider) {
    Bundle bundle = FrameworkUtil.getBundle(provider.getClass());
    return provider.getClass().getName()
        + (bundle == null ? "" : " in bundle " + bundle.getSymbolicName());
  }

  @Override
  List<String> installationFaults() {
    return bundles.find();
  }
}
