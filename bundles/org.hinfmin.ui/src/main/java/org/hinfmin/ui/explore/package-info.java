/** The tab in which parameters are moved by hand. */
@NullMarked
package org.hinfmin.ui.explore;

import org.jspecify.annotations.NullMarked;
