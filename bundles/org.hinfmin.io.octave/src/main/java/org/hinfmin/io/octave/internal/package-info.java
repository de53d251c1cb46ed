/** The Octave importer. */
@NullMarked
package org.hinfmin.io.octave.internal;

import org.jspecify.annotations.NullMarked;
