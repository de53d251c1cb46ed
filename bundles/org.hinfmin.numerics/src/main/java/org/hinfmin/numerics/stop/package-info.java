/** How a run that is cancelled or out of time gets out of a long computation. */
@NullMarked
package org.hinfmin.numerics.stop;

import org.jspecify.annotations.NullMarked;
