/** The manual, drawn with plain widgets so that it needs neither a network nor a browser. */
@NullMarked
package org.hinfmin.ui.help;

import org.jspecify.annotations.NullMarked;
