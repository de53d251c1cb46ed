/** Results as stored documents, text and plots, for the command line and the workbench alike. */
@NullMarked
package org.hinfmin.report;

import org.jspecify.annotations.NullMarked;
