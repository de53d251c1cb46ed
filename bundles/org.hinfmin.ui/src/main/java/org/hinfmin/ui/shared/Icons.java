package org.hinfmin.ui.shared;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The workbench's icons, by the name of their file. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor of(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElseThrow();
  }
}
