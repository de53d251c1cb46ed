/** Parameter-dependent linear systems. Matrices are shared, not copied: never change one. */
@NullMarked
package org.hinfmin.api.system;

import org.jspecify.annotations.NullMarked;
