package org.hinfmin.engine.internal.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Stability;
import org.hinfmin.engine.ConstraintResult;
import org.hinfmin.engine.GoalResult;
import org.hinfmin.engine.Margins;
import org.hinfmin.engine.Result;

record Outcome(
    Minimum minimum,
    Map<String, Double> parameters,
    Stability stability,
    OptionalDouble abscissa,
    Optional<Result> openLoop,
    Map<String, String> providers,
    int factorizations,
    double seconds,
    List<String> warnings,
    Map<String, Double> nominal,
    List<GoalResult> goals,
    List<ConstraintResult> constraints,
    List<Margins> margins)
    implements Result {}
