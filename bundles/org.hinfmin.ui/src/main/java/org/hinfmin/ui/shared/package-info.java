/** What the workbench's parts and the model editor have in common. */
@NullMarked
package org.hinfmin.ui.shared;

import org.jspecify.annotations.NullMarked;
