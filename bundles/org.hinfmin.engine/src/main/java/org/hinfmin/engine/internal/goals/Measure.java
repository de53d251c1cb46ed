package org.hinfmin.engine.internal.goals;

import org.hinfmin.api.spi.Evaluation;

/**
 * Something of which less is better, with its gradient by all parameters. It is infinite where it
 * is undefined.
 */
interface Measure {
  Evaluation at(double[] point);
}
