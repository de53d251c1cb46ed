/** Interpolating projection, shared by the large norm and the minimization. */
@NullMarked
package org.hinfmin.numerics.reduction;

import org.jspecify.annotations.NullMarked;
