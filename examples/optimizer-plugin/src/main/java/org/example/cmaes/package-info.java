/** An optimizer for HinfMin, as a third party would write it. */
@NullMarked
package org.example.cmaes;

import org.jspecify.annotations.NullMarked;
