/** Patterns, sums and products of sparse matrices. */
@NullMarked
package org.hinfmin.numerics.sparse;

import org.jspecify.annotations.NullMarked;
