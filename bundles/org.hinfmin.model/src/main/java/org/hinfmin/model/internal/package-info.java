/** The .hinf file, and models made of matrices with the usual names. */
@NullMarked
package org.hinfmin.model.internal;

import org.jspecify.annotations.NullMarked;
