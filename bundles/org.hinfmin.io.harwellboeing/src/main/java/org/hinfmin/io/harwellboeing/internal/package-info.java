/** The Harwell-Boeing importer. */
@NullMarked
package org.hinfmin.io.harwellboeing.internal;

import org.jspecify.annotations.NullMarked;
