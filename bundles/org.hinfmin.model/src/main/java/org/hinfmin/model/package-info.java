/** Reads models and data files. Only the engine uses this package. */
@NullMarked
package org.hinfmin.model;

import org.jspecify.annotations.NullMarked;
