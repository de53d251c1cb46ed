package org.hinfmin.api.spi;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The function to minimize: the logarithm of a norm, over the unit box. Call it from one thread,
 * and let its exceptions pass, since that is how a run is cancelled.
 */
@ProviderType
@FunctionalInterface
public interface Objective {
  Evaluation evaluate(double[] point);
}
