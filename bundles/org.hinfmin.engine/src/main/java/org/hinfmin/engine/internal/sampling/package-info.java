/** Gains on grids of frequencies and of parameters. */
@NullMarked
package org.hinfmin.engine.internal.sampling;

import org.jspecify.annotations.NullMarked;
