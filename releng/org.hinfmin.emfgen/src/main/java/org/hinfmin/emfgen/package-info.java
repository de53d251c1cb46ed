/** Runs EMF's code generator in the build. */
@NullMarked
package org.hinfmin.emfgen;

import org.jspecify.annotations.NullMarked;
