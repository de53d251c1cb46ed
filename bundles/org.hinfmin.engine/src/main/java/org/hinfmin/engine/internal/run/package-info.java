/** The clock, the threads and the counted solver of one run. */
@NullMarked
package org.hinfmin.engine.internal.run;

import org.jspecify.annotations.NullMarked;
