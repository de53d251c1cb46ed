package org.hinfmin.sirius.services;

import org.eclipse.emf.common.util.URI;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Shape;

/** What the services need from outside the model. */
public interface Surroundings {
  /** The size of a matrix in a data file; an {@link InputException} if it cannot be read. */
  Shape sizeOf(URI model, String source);

  /** Tells the user why an edit was not made. */
  void refuse(InputException reason);
}
