/** How nodes and links are measured, placed and drawn. */
@NullMarked
package org.hinfmin.ui.editor.figure;

import org.jspecify.annotations.NullMarked;
