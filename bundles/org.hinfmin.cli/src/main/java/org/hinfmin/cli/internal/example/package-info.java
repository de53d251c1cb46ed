/** The example models, which can be written at any size. */
@NullMarked
package org.hinfmin.cli.internal.example;

import org.jspecify.annotations.NullMarked;
