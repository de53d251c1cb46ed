/** The entry point for the command line and for programs. */
@NullMarked
package org.hinfmin.engine;

import org.jspecify.annotations.NullMarked;
