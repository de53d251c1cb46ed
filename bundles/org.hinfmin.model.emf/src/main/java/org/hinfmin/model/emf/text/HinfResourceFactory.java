package org.hinfmin.model.emf.text;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets a resource set open .hinf files. */
public final class HinfResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new HinfResource(uri);
  }
}
