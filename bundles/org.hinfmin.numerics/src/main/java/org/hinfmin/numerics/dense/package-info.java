/** The dense linear algebra that EJML lacks, mostly complex. */
@NullMarked
package org.hinfmin.numerics.dense;

import org.jspecify.annotations.NullMarked;
