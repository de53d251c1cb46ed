/** The reading support for the importers. */
@NullMarked
package org.hinfmin.io;

import org.jspecify.annotations.NullMarked;
