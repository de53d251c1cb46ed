/** Works an installed workbench from inside, for the tests of the packages. */
@NullMarked
package org.hinfmin.probe;

import org.jspecify.annotations.NullMarked;
