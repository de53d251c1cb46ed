/** The edits and checks that diagram editors share. */
@NullMarked
package org.hinfmin.model.emf.edit;

import org.jspecify.annotations.NullMarked;
