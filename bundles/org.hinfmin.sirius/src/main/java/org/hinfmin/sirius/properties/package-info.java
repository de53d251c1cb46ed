/** Shows the model's objects in Sirius's Properties view and trees. */
@NullMarked
package org.hinfmin.sirius.properties;

import org.jspecify.annotations.NullMarked;
