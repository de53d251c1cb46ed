package org.hinfmin.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.hinfmin.api.InputException;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.ui.document.ModelFiles;
import org.hinfmin.ui.editor.diagram.Layout;
import org.hinfmin.ui.shared.Workspace;

/** The file beside a model that holds its layout. */
record SideFile(IFile model) {
  private Path path() {
    return ModelFiles.layoutOf(Workspace.path(model));
  }

  Layout read() {
    return parse().orElse(Layout.NONE);
  }

  private Optional<Layout> parse() {
    try {
      return Optional.of(Layout.parse(Files.readString(path())));
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  /** A file that could not be read, such as one from a newer release, is set aside and not lost. */
  void write(Layout layout) {
    Path path = path();
    try {
      if (Files.exists(path) && parse().isEmpty()) {
        Files.move(
            path,
            path.resolveSibling(path.getFileName() + "." + System.currentTimeMillis() + ".bak"));
      }
      AtomicFile.write(path, layout.toText());
      Workspace.refresh(model.getParent());
    } catch (IOException e) {
      throw new InputException("cannot write " + path + ". Check the folder's permissions.", e);
    }
  }
}
