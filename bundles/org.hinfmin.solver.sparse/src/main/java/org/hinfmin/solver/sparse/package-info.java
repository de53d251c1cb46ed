/** What another bundle needs to run the sparse solver on its own dense kernels. */
@NullMarked
package org.hinfmin.solver.sparse;

import org.jspecify.annotations.NullMarked;
