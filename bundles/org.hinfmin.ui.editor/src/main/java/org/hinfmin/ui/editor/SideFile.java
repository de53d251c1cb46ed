package org.hinfmin.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.hinfmin.api.InputException;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.ui.editor.diagram.Layout;
import org.hinfmin.ui.shared.Workspace;

/** The file beside a model that holds its layout. */
record SideFile(IFile model) {
  private IFile file() {
    return model.getParent().getFile(IPath.fromPortableString(model.getName() + ".layout"));
  }

  Layout read() {
    return parse().orElse(Layout.NONE);
  }

  private Optional<Layout> parse() {
    try {
      return Optional.of(Layout.parse(Files.readString(Workspace.path(file()))));
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  /** A file that could not be read, such as one from a newer release, is set aside and not lost. */
  void write(Layout layout) {
    Path path = Workspace.path(file());
    try {
      if (Files.exists(path) && parse().isEmpty()) {
        Files.move(
            path,
            path.resolveSibling(file().getName() + "." + System.currentTimeMillis() + ".bak"));
      }
      AtomicFile.write(path, layout.toText());
      file().refreshLocal(IResource.DEPTH_ZERO, null);
    } catch (IOException | CoreException e) {
      throw new InputException("cannot write " + path + ". Check the folder's permissions.", e);
    }
  }
}
