/** What is done to a system once, before any factorization: clamping, scaling and condensing. */
@NullMarked
package org.hinfmin.numerics.preparation;

import org.jspecify.annotations.NullMarked;
