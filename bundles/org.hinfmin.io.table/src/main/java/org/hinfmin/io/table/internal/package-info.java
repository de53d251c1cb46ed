/** The table importer. */
@NullMarked
package org.hinfmin.io.table.internal;

import org.jspecify.annotations.NullMarked;
