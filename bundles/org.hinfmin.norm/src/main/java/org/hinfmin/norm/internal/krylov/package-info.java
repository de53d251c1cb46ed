/** Local Krylov models of a sparse system, each from one factorization. */
@NullMarked
package org.hinfmin.norm.internal.krylov;

import org.jspecify.annotations.NullMarked;
