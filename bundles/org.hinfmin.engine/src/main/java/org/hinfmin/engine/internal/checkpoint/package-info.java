/**
 * Checkpoints. A run is a function of its model and options, so its state is the outcomes of its
 * costly steps so far. Each is found by what went into it, so a run that takes another course
 * merely finds fewer.
 */
@NullMarked
package org.hinfmin.engine.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
