/** The Abaqus importer. */
@NullMarked
package org.hinfmin.io.abaqus.internal;

import org.jspecify.annotations.NullMarked;
