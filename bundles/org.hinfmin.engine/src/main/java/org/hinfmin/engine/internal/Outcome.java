package org.hinfmin.engine.internal;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Stability;
import org.hinfmin.engine.Result;

record Outcome(
    Minimum minimum,
    Map<String, Double> parameters,
    Stability stability,
    Map<String, String> providers,
    int factorizations,
    double seconds,
    List<String> warnings)
    implements Result {}
