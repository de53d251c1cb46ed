/** The engine, and the two ways in which it finds providers. */
@NullMarked
package org.hinfmin.engine.internal;

import org.jspecify.annotations.NullMarked;
