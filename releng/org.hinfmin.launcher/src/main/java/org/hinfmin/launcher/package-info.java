/** Starts Equinox and hands over to the command-line bundle. */
@NullMarked
package org.hinfmin.launcher;

import org.jspecify.annotations.NullMarked;
