/** Sparse LU in pure Java: banded where that is cheap, multifrontal otherwise. */
@NullMarked
package org.hinfmin.solver.sparse.internal;

import org.jspecify.annotations.NullMarked;
