/** The source tab: colours, completion, hovers and faults. */
@NullMarked
package org.hinfmin.ui.editor.source;

import org.jspecify.annotations.NullMarked;
