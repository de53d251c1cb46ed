/** Presents every system to the providers in continuous time, and carries poles back. */
@NullMarked
package org.hinfmin.engine.internal.domain;

import org.jspecify.annotations.NullMarked;
