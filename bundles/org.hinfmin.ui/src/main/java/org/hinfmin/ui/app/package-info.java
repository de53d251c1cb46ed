/** The application: its window, menus, perspective and start page. */
@NullMarked
package org.hinfmin.ui.app;

import org.jspecify.annotations.NullMarked;
