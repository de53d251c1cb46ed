package org.hinfmin.solver.mumps.internal;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.SparseSolver;
import org.osgi.service.component.annotations.Component;

/**
 * The installed MUMPS, on one or several MPI ranks. Nothing is started until a matrix is analyzed.
 */
@Component(service = SparseSolver.class)
public final class Mumps implements SparseSolver {
  private final Options options;

  public Mumps() {
    this(Options.DEFAULTS);
  }

  private Mumps(Options options) {
    this.options = options;
  }

  @Override
  public String id() {
    return "mumps";
  }

  @Override
  public String description() {
    return "the installed MUMPS, whose MPI ranks share factors too large for one machine";
  }

  /** Below any other, so that it is used only when named. */
  @Override
  public int rank() {
    return Integer.MIN_VALUE;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Settings.RANKS, Settings.LAUNCHER, Settings.ORDERING, Settings.OUT_OF_CORE);
  }

  @Override
  public SparseSolver configured(Options given) {
    return new Mumps(given);
  }

  @Override
  public Analysis analyze(DMatrixSparseCSC pattern) {
    return new MumpsAnalysis(pattern, Settings.of(options));
  }
}
