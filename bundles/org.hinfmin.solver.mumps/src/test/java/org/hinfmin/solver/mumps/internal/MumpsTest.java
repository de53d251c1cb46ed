package org.hinfmin.solver.mumps.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.contracts.SparseSolverContract;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;

class MumpsTest {
  @BeforeAll
  static void mumpsIsInstalled() {
    assumeTrue(
        Stream.of("/usr/include/zmumps_c.h", "/usr/bin/mpicc", "/usr/bin/gcc")
            .map(Path::of)
            .allMatch(Files::exists),
        "needs gcc and libmumps-ptscotch-dev or libmumps-dev");
  }

  @Nested
  class OneRank extends SparseSolverContract {
    @Override
    protected SparseSolver solver() {
      return new Mumps();
    }
  }

  @Nested
  class TwoRanks extends SparseSolverContract {
    @Override
    protected SparseSolver solver() {
      return new Mumps().configured(Options.DEFAULTS.with(Settings.RANKS, 2));
    }
  }

  @Nested
  class OutOfCore extends SparseSolverContract {
    @Override
    protected SparseSolver solver() {
      return new Mumps().configured(Options.DEFAULTS.with(Settings.OUT_OF_CORE, true));
    }
  }
}
