/**
 * Responses at many values of the parameters, from a dense model that is tested on the full system.
 */
@NullMarked
package org.hinfmin.engine.internal.explore;

import org.jspecify.annotations.NullMarked;
