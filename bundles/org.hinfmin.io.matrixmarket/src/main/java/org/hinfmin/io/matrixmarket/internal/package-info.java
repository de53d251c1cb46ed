/** Reads Matrix Market files. */
@NullMarked
package org.hinfmin.io.matrixmarket.internal;

import org.jspecify.annotations.NullMarked;
