/** Where a large system's poles lie, and what its gain does at both ends of the axis. */
@NullMarked
package org.hinfmin.numerics.spectrum;

import org.jspecify.annotations.NullMarked;
