/** Admits, chooses and guards the providers. */
@NullMarked
package org.hinfmin.engine.internal.providers;

import org.jspecify.annotations.NullMarked;
