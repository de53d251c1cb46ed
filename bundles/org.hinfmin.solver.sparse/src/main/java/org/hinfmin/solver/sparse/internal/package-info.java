/** Sparse LU in pure Java: modal or banded where that is cheap, multifrontal otherwise. */
@NullMarked
package org.hinfmin.solver.sparse.internal;

import org.jspecify.annotations.NullMarked;
