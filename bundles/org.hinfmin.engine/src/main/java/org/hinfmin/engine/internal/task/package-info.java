/** Carries out one computation, from the choice of providers to the result. */
@NullMarked
package org.hinfmin.engine.internal.task;

import org.jspecify.annotations.NullMarked;
