/** Reads a .hinf file into the Ecore model, and writes changes back into the same text. */
@NullMarked
package org.hinfmin.model.emf.text;

import org.jspecify.annotations.NullMarked;
