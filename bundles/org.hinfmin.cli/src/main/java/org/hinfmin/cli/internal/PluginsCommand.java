package org.hinfmin.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.engine.Engine;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code hinfmin plugins}. */
record PluginsCommand(Engine engine) implements Command {
  @Override
  public String name() {
    return "plugins";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("List the optimizers, solvers, importers and algorithms that are installed.");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    var kinds = new LinkedHashMap<String, List<? extends Provider>>();
    kinds.put("optimizers", engine.providers(Optimizer.class));
    kinds.put("solvers", engine.providers(SparseSolver.class));
    kinds.put("importers", engine.providers(Importer.class));
    kinds.put("algorithms", engine.providers(Algorithm.class));
    kinds.put("norm_solvers", engine.providers(NormSolver.class));
    var document = new ArrayList<Object>();
    var table = new Table();
    kinds.forEach(
        (kind, providers) -> {
          document.add(kind);
          document.add(
              providers.stream()
                  .map(
                      each ->
                          Json.of(
                              "id",
                              each.id(),
                              "bundle",
                              bundle(each),
                              "description",
                              each.description()))
                  .toList());
          table.row(kind.replace('_', ' '));
          providers.forEach(each -> table.row("  " + each.id(), bundle(each), each.description()));
        });
    if (arguments.hasMatchedOption(JSON)) {
      terminal.out().print(Documents.versioned(document.toArray()));
    } else {
      table.print(terminal.out());
    }
    return ExitStatus.ANSWER;
  }

  private static String bundle(Provider provider) {
    Bundle bundle = FrameworkUtil.getBundle(provider.getClass());
    return bundle == null ? "(class path)" : bundle.getSymbolicName();
  }
}
