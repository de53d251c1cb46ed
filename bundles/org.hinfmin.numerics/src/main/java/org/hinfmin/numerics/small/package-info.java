/** The frequency response and the peak gain of small dense systems. */
@NullMarked
package org.hinfmin.numerics.small;

import org.jspecify.annotations.NullMarked;
