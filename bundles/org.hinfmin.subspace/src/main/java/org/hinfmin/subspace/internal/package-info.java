/** The algorithms that minimize the norm over the box. */
@NullMarked
package org.hinfmin.subspace.internal;

import org.jspecify.annotations.NullMarked;
