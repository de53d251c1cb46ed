package org.hinfmin.subspace.internal;

import java.util.List;
import java.util.Optional;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.numerics.search.Multistart;

/** The region when stability is not required. */
record WholeBox(Surrogate surrogate, Run run) implements Region {
  /** Enough that the first step does not hang on one false basin. */
  private static final int FIRST_STARTS = 3;

  /**
   * The first reduced model is too rough to be worth a search of the whole box, which must be made
   * at the end in any case. So the first step only descends from the lowest points explored.
   */
  @Override
  public Optimum search(List<double[]> starts, boolean wholeBox, double gap) {
    Search search = new Search(surrogate::evaluate, starts).withLocal(!wholeBox);
    if (wholeBox && Double.isInfinite(gap)) {
      List<double[]> lowest =
          Multistart.inTurn(
                  surrogate.samples(), (sample, ends) -> surrogate.evaluate(sample.unit()))
              .lowest(FIRST_STARTS, any -> true);
      search = lowest.isEmpty() ? search : new Search(surrogate::evaluate, lowest).withLocal(true);
    }
    return run.optimizer().minimize(search, run.options());
  }

  @Override
  public Optional<double[]> underWay() {
    return surrogate.lowest().point();
  }
}
