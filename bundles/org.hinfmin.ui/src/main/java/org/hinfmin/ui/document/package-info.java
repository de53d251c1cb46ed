/** An open model's one text, and what keeps files together when they move. */
@NullMarked
package org.hinfmin.ui.document;

import org.jspecify.annotations.NullMarked;
