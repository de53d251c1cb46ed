/** The result editor and its plots. */
@NullMarked
package org.hinfmin.ui.result;

import org.jspecify.annotations.NullMarked;
