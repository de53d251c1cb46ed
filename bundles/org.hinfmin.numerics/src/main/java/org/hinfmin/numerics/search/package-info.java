/** Descents from several starts. */
@NullMarked
package org.hinfmin.numerics.search;

import org.jspecify.annotations.NullMarked;
