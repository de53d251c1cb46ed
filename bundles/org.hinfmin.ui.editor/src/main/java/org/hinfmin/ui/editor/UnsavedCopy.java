package org.hinfmin.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.hinfmin.api.InputException;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Json;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.diagram.Layout;
import org.osgi.framework.FrameworkUtil;

/** An editor's unsaved edits, kept in the workspace's own folder in case the workbench dies. */
record UnsavedCopy(Path file) {
  private static final int FORMAT = 1;

  /** Tells this process's copies from those that an earlier one has left. */
  private static final String PROCESS = UUID.randomUUID().toString();

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(UnsavedCopy.class)).toPath();
  }

  static UnsavedCopy create() {
    return new UnsavedCopy(folder().resolve(PROCESS + "." + UUID.randomUUID() + ".json"));
  }

  /** Those that no editor has cleared away, if this release can read them. */
  static List<UnsavedCopy> leftOver() {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .filter(
              each ->
                  String.valueOf(each.getFileName()).matches("(?!" + PROCESS + ")[^.].*\\.json"))
          .sorted()
          .map(UnsavedCopy::new)
          .filter(copy -> copy.content().number("format") == FORMAT)
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  void write(Diagram diagram) {
    AtomicFile.write(
        file,
        Json.of(
                "format", FORMAT,
                "model", diagram.file().getFullPath().toPortableString(),
                "text", diagram.text(),
                "layout", diagram.layout().toText())
            .toString());
  }

  private Json content() {
    try {
      return Json.parse(Files.readString(file));
    } catch (IOException | InputException e) {
      return Json.of();
    }
  }

  IFile model() {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getFile(IPath.fromPortableString(content().text("model")));
  }

  String text() {
    return content().text("text");
  }

  Layout layout() {
    return Layout.parse(content().text("layout"));
  }

  void delete() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      ILog.get().warn("Cannot delete " + file, e);
    }
  }
}
