/** The project nature and the builder that checks models, data and results. */
@NullMarked
package org.hinfmin.ui.project;

import org.jspecify.annotations.NullMarked;
