/**
 * Ties the viewpoint to the workbench. Sirius is not there to compile against, so its two calls are
 * reflective.
 */
@NullMarked
package org.hinfmin.sirius.workbench;

import org.jspecify.annotations.NullMarked;
