/**
 * Local models of a large system, each from one factorization, and the bands in which they hold.
 */
@NullMarked
package org.hinfmin.norm.internal.krylov;

import org.jspecify.annotations.NullMarked;
