/** The model editor, with its diagram and source tabs. */
@NullMarked
package org.hinfmin.ui.editor;

import org.jspecify.annotations.NullMarked;
