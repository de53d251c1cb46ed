/** The installed MUMPS as a sparse solver, in processes of its own that MPI starts. */
@NullMarked
package org.hinfmin.solver.mumps.internal;

import org.jspecify.annotations.NullMarked;
