/** Decides whether all poles of one fixed system decay. */
@NullMarked
package org.hinfmin.norm.internal.stability;

import org.jspecify.annotations.NullMarked;
