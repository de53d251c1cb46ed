/** The example models, which can be written at any size. */
@NullMarked
package org.hinfmin.examples;

import org.jspecify.annotations.NullMarked;
