/** Derivatives for coefficients that bring none. */
@NullMarked
package org.hinfmin.engine.internal.derivatives;

import org.jspecify.annotations.NullMarked;
