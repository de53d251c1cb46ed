/** What the viewpoint's expressions call. It is plain Java over the model's edits and checks. */
@NullMarked
package org.hinfmin.sirius.services;

import org.jspecify.annotations.NullMarked;
