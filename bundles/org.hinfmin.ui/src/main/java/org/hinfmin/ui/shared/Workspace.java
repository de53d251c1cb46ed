package org.hinfmin.ui.shared;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.hinfmin.api.InputException;
import org.hinfmin.report.ResultFile;

/** Finds and names things in the workspace. */
public final class Workspace {
  public static final String MODEL_EXTENSION = "hinf";

  private Workspace() {}

  public static Path path(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** A file's name with its project, since most models have the same name. */
  public static String name(IResource file) {
    return file.getProject().getName() + "/" + file.getName();
  }

  public static boolean isModel(IResource resource) {
    return resource instanceof IFile && MODEL_EXTENSION.equals(resource.getFileExtension());
  }

  /** Tells the workspace of a file that has been written, or of a folder's files. */
  public static void refresh(IResource resource) {
    try {
      resource.refreshLocal(IResource.DEPTH_ONE, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** Whether a change is to a file that a model might read. */
  public static boolean touchesData(IResourceDelta delta) {
    return delta.getResource() instanceof IFile file
        ? delta.getFlags() != IResourceDelta.MARKERS
            && !Set.of(MODEL_EXTENSION, "layout", ResultFile.EXTENSION, "part")
                .contains(String.valueOf(file.getFileExtension()))
        : Arrays.stream(delta.getAffectedChildren()).anyMatch(Workspace::touchesData);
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

  /**
   * The model that the user means: the current file or result, or else the only one in its project.
   */
  public static Optional<IFile> currentModel(IWorkbenchPage page) {
    Optional<IResource> current = current(page);
    if (current.orElse(null) instanceof IFile file && isModel(file)) {
      return Optional.of(file);
    }
    Optional<IFile> source =
        current
            .filter(
                each ->
                    each instanceof IFile && ResultFile.EXTENSION.equals(each.getFileExtension()))
            .flatMap(result -> modelOf((IFile) result));
    if (source.isPresent()) {
      return source;
    }
    List<IFile> models =
        files(
            current
                .<IContainer>map(IResource::getProject)
                .orElse(ResourcesPlugin.getWorkspace().getRoot()),
            MODEL_EXTENSION);
    return models.size() == 1 ? Optional.of(models.get(0)) : Optional.empty();
  }

  /** The model that a result came from, if that is in a project. */
  public static Optional<IFile> modelOf(IFile result) {
    try {
      return ResultFile.model(path(result), ResultFile.read(path(result))).stream()
          .map(place -> result.getWorkspace().getRoot().findFilesForLocationURI(place.toUri()))
          .flatMap(Arrays::stream)
          .filter(file -> file.exists() && isModel(file))
          .findFirst();
    } catch (InputException damaged) {
      return Optional.empty();
    }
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
