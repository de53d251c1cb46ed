/** Chooses providers and carries out runs. */
@NullMarked
package org.hinfmin.engine.internal;

import org.jspecify.annotations.NullMarked;
