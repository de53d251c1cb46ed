package org.hinfmin.sirius.workbench;

import java.util.Optional;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.hinfmin.model.emf.ModelSpec;
import org.jspecify.annotations.Nullable;

/** Finds the model file behind one of Sirius's editors, whose own file is the .aird. */
public final class ShownModel extends PropertyTester {
  @Override
  public boolean test(
      Object editor, String property, Object[] arguments, @Nullable Object expected) {
    return of((IEditorPart) editor).isPresent();
  }

  static Optional<IFile> of(IEditorPart editor) {
    try {
      if (editor.getClass().getMethod("getRepresentation").invoke(editor)
          instanceof EObject representation) {
        return Optional.ofNullable(representation.eClass().getEStructuralFeature("target"))
            .map(representation::eGet)
            .filter(ModelSpec.class::isInstance)
            .map(model -> ((ModelSpec) model).eResource())
            .flatMap(resource -> file(resource.getURI()));
      }
      return Optional.empty();
    } catch (ReflectiveOperationException notFromSirius) {
      return Optional.empty();
    }
  }

  static Optional<IFile> file(URI uri) {
    return Optional.ofNullable(uri.toPlatformString(true))
        .filter(path -> uri.isPlatformResource())
        .map(
            path ->
                ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(path)));
  }
}
