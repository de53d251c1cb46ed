/** The transfer function of a large system: factor, respond, and bound the rounding error. */
@NullMarked
package org.hinfmin.numerics.transfer;

import org.jspecify.annotations.NullMarked;
