/** The tab that shows the matrices of a data file. */
@NullMarked
package org.hinfmin.ui.viewer;

import org.jspecify.annotations.NullMarked;
