/** The archive importer. */
@NullMarked
package org.hinfmin.io.archive.internal;

import org.jspecify.annotations.NullMarked;
