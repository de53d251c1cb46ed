/** The command line. */
@NullMarked
package org.hinfmin.cli.internal;

import org.jspecify.annotations.NullMarked;
