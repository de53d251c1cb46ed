package org.hinfmin.ui.shared;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.hinfmin.model.ModelText;

/** Finds and names things in the workspace. */
public final class Workspace {
  public static final String MODEL_EXTENSION = "hinf";

  private Workspace() {}

  public static Path path(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** A model file's text, as a run reads it. */
  public static String text(IFile model) throws CoreException {
    return ModelText.decode(model.readAllBytes());
  }

  /** Makes Eclipse decode a model file as a run does, or the next save would garble it. */
  public static void adoptEncoding(IFile model) throws CoreException {
    if (model.exists()) {
      byte[] bytes = model.readAllBytes();
      Charset found = ModelText.charset(bytes);
      boolean utf8 = found.equals(StandardCharsets.UTF_8);
      // Eclipse reads a marked UTF-16 file by itself, but saves it as UTF-8 unless told otherwise.
      String name =
          !utf8 && new String(bytes, found).startsWith("\uFEFF") ? "UTF-16" : found.name();
      boolean right =
          utf8
              ? new String(bytes, Charset.forName(model.getCharset()))
                  .equals(new String(bytes, found))
              : name.equals(model.getCharset(false));
      if (!right) {
        model.setCharset(name, null);
      }
    }
  }

  /** The files with an extension in a project or folder, or in all open projects. */
  public static List<IFile> files(IContainer container, String extension) {
    var files = new ArrayList<IFile>();
    try {
      container.accept(
          resource -> {
            if (resource instanceof IFile file && extension.equals(file.getFileExtension())) {
              files.add(file);
            }
            return resource.isAccessible();
          });
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    return files;
  }

  /** What the user is working on: the selected resource, or else the active editor's file. */
  public static Optional<IResource> current(IWorkbenchPage page) {
    if (!(page.getActivePart() instanceof IEditorPart)
        && page.getSelection() instanceof IStructuredSelection selection
        && selection.getFirstElement() instanceof IResource resource) {
      return Optional.of(resource);
    }
    return Optional.ofNullable(page.getActiveEditor())
        .map(editor -> ResourceUtil.getResource(editor.getEditorInput()));
  }

  /** The model that the user means: the current file, or else the only one in its project. */
  public static Optional<IFile> currentModel(IWorkbenchPage page) {
    Optional<IResource> current = current(page);
    if (current.orElse(null) instanceof IFile file
        && MODEL_EXTENSION.equals(file.getFileExtension())) {
      return Optional.of(file);
    }
    List<IFile> models =
        files(
            current
                .<IContainer>map(IResource::getProject)
                .orElse(ResourcesPlugin.getWorkspace().getRoot()),
            MODEL_EXTENSION);
    return models.size() == 1 ? Optional.of(models.get(0)) : Optional.empty();
  }

  /** A failure's message, with paths given from the workspace on. */
  public static String shortened(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Start the workbench with a larger heap, as in JAVA_OPTS=-Xmx16g.";
    }
    return shortened(String.valueOf(failure.getMessage()));
  }

  /** A message, with paths given from the workspace on. */
  public static String shortened(String message) {
    return message.replace(Platform.getLocation().toOSString() + File.separator, "");
  }
}
