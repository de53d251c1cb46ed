package org.hinfmin.ui.run;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.Options;

/**
 * What a run is to compute.
 *
 * @param options only those that the user has set
 * @param values of the parameters, unless they are minimized
 * @param count of a sweep's points along each parameter, or of modes
 */
public record RunRequest(
    RunKind kind, Options options, Map<String, Double> values, List<String> swept, int count) {}
