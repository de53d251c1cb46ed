/** Global minimization with piecewise quadratic support functions. */
@NullMarked
package org.hinfmin.optimizer.global.internal;

import org.jspecify.annotations.NullMarked;
