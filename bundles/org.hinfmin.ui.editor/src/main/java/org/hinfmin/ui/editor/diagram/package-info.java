/** The state of a diagram: the model, its layout, the selection and the history. */
@NullMarked
package org.hinfmin.ui.editor.diagram;

import org.jspecify.annotations.NullMarked;
