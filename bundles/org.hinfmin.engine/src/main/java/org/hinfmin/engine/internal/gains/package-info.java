/** Finite boxes for a controller's gains. */
@NullMarked
package org.hinfmin.engine.internal.gains;

import org.jspecify.annotations.NullMarked;
