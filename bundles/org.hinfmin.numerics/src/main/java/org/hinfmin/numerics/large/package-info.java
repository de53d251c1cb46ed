/** Large sparse systems: their scaling, factorizations and frequency response. */
@NullMarked
package org.hinfmin.numerics.large;

import org.jspecify.annotations.NullMarked;
