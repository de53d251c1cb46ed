package org.hinfmin.engine.internal.task;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.InputException;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Exploration;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.engine.TradeOff;

/** What the engine can do with one system. */
public interface Computation {
  Result norm(Map<String, Double> values);

  Result minimize();

  /** Minimizes for each limit on one goal, or for so many that span its range. */
  default TradeOff tradeOff(String goal, List<Double> limits, int count) {
    throw new InputException("a trade-off needs two goals. Name them under 'goals'.");
  }

  Curve curve(Result result, int count);

  Sweep sweep(Sweep.Slice slice, Map<String, Double> values);

  Modes modes(Map<String, Double> values, int count);

  Exploration explore();
}
