/** A small system's responses over frequency and over time. */
@NullMarked
package org.hinfmin.numerics.response;

import org.jspecify.annotations.NullMarked;
