/** The canvas, with its tools, commands and palette. */
@NullMarked
package org.hinfmin.ui.editor.canvas;

import org.jspecify.annotations.NullMarked;
