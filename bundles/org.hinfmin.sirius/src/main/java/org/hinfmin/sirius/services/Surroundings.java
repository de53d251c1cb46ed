package org.hinfmin.sirius.services;

import org.eclipse.emf.common.util.URI;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.edit.Outline;

/** What the services need from outside the model. */
public interface Surroundings {
  /** The outline of a matrix in a data file; an {@link InputException} if it cannot be read. */
  Outline outlineOf(URI model, String source);

  /** Tells the user why an edit was not made. */
  void refuse(InputException reason);
}
