/** Parses equations and expands them into coefficients times fixed matrices. */
@NullMarked
package org.hinfmin.model.internal.equation;

import org.jspecify.annotations.NullMarked;
