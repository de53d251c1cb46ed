/** Goals, constraints and uncertain parameters: the min-max problem on one shared reduced model. */
@NullMarked
package org.hinfmin.engine.internal.goals;

import org.jspecify.annotations.NullMarked;
