package org.hinfmin.engine.internal.task;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.Minimum;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;

/** What the engine can do with one system. */
public interface Computation {
  Result norm(Map<String, Double> values);

  Result minimize();

  Curve curve(Minimum minimum, int count);

  Sweep sweep(List<String> swept, int count, Map<String, Double> values);

  Modes modes(Map<String, Double> values, int count);
}
