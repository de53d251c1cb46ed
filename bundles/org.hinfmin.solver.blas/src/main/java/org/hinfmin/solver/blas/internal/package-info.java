/** The sparse solver on OpenBLAS, for factorizations with large fronts. */
@NullMarked
package org.hinfmin.solver.blas.internal;

import org.jspecify.annotations.NullMarked;
