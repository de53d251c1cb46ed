/** Tells from the names and sizes of matrices which model they make. */
@NullMarked
package org.hinfmin.model.internal.naming;

import org.jspecify.annotations.NullMarked;
