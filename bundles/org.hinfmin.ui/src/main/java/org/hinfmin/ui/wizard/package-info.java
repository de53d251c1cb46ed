/** Wizards for projects, models and importing matrices. */
@NullMarked
package org.hinfmin.ui.wizard;

import org.jspecify.annotations.NullMarked;
