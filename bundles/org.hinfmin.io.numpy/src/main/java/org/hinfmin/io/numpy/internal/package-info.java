/** The NumPy importer. */
@NullMarked
package org.hinfmin.io.numpy.internal;

import org.jspecify.annotations.NullMarked;
