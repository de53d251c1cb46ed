/** The peak gain of one fixed system: by level sets if it is small, by subspaces if it is large. */
@NullMarked
package org.hinfmin.norm.internal;

import org.jspecify.annotations.NullMarked;
