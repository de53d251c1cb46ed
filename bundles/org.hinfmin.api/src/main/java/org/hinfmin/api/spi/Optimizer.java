package org.hinfmin.api.spi;

import org.hinfmin.api.Options;
import org.osgi.annotation.versioning.ConsumerType;

/** Minimizes a cheap function, which may have kinks, over the unit box [0, 1]^d. */
@ConsumerType
public interface Optimizer extends Provider {
  /** Returns the best point that it evaluated. The same search and seed give the same answer. */
  Optimum minimize(Search search, Options options);
}
