/** The Nastran OP4 importer. */
@NullMarked
package org.hinfmin.io.nastran.internal;

import org.jspecify.annotations.NullMarked;
