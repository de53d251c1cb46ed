/** Runs as background jobs, with their dialog and their view. */
@NullMarked
package org.hinfmin.ui.run;

import org.jspecify.annotations.NullMarked;
