package org.hinfmin.engine;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Follows one system through many values of its parameters, with a reduced model that improves as
 * it is used. One thread may estimate while another confirms.
 */
@ProviderType
public interface Exploration {
  /**
   * Computes the norm on the full system, and fits the reduced model to that system there.
   *
   * @param values the parameters, as for {@link Engine#norm}
   * @return the responses, or nothing if the run was stopped
   */
  Optional<Responses> confirm(Map<String, Double> values);

  /**
   * Likewise where the norm is known already.
   *
   * @param result of this system; uncertain parameters are taken at their nominal values
   * @return the responses, or nothing if the run was stopped
   */
  Optional<Responses> confirm(Result result);

  /**
   * The responses of the reduced model as it is, which takes no sparse factorization.
   *
   * @param values the parameters, as for {@link Engine#norm}
   * @return nothing until the first confirmation has built a model
   */
  Optional<Responses> estimate(Map<String, Double> values);

  /** Improves the reduced model at the ends of the ranges, once a point has been confirmed. */
  void anticipate();
}
