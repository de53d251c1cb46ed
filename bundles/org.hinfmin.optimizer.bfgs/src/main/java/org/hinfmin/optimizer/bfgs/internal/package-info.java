/** Nonsmooth BFGS on a box. */
@NullMarked
package org.hinfmin.optimizer.bfgs.internal;

import org.jspecify.annotations.NullMarked;
