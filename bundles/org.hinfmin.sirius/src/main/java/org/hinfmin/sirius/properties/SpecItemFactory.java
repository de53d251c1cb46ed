package org.hinfmin.sirius.properties;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.sirius.services.Surroundings;
import org.hinfmin.sirius.workbench.WorkbenchSurroundings;

/** Gives EMF's views an item for each object of a model. */
public final class SpecItemFactory extends ReflectiveItemProviderAdapterFactory {
  /** For EMF. */
  public SpecItemFactory() {
    this(new WorkbenchSurroundings());
  }

  public SpecItemFactory(Surroundings surroundings) {
    reflectiveItemProviderAdapter = new SpecItem(this, surroundings);
  }

  @Override
  public boolean isFactoryForType(Object type) {
    return type instanceof EObject object
        ? HinfPackage.eINSTANCE.equals(
            object instanceof EPackage ? object : object.eClass().getEPackage())
        : super.isFactoryForType(type);
  }
}
