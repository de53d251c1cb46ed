/** Reads MATLAB's MAT files. */
@NullMarked
package org.hinfmin.io.matlab.internal;

import org.jspecify.annotations.NullMarked;
