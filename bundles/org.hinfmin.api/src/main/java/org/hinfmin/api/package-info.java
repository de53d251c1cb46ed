/** Options, progress and results of a run. */
@NullMarked
package org.hinfmin.api;

import org.jspecify.annotations.NullMarked;
