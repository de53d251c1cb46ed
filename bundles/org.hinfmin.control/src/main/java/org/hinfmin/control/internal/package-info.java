/** Designs controllers of a fixed structure for small plants. */
@NullMarked
package org.hinfmin.control.internal;

import org.jspecify.annotations.NullMarked;
