package org.hinfmin.ui.shared;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;

/**
 * What a tab shows that is no file's editor, and is not opened again at the next start.
 *
 * @param subject tells it from other inputs, and is what it adapts to
 */
public record PlainInput(String name, String icon, Object subject) implements IEditorInput {
  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type.isInstance(subject) ? type.cast(subject) : null;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.of(icon);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return name;
  }
}
