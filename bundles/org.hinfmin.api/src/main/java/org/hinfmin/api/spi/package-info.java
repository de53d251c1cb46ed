/** The services that providers offer. Interfaces here grow only by default methods. */
@NullMarked
package org.hinfmin.api.spi;

import org.jspecify.annotations.NullMarked;
