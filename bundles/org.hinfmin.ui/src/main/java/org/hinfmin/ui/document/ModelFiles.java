package org.hinfmin.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.hinfmin.api.InputException;
import org.hinfmin.model.ModelText;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.shared.Workspace;

/**
 * Reads and writes model files as a run reads them. A file keeps its encoding, and is never half
 * written.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /** The text, unless the file is gone. */
  public static Optional<String> read(Path file) {
    return bytes(file).map(ModelText::decode);
  }

  private static Optional<byte[]> bytes(Path file) {
    try {
      return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ". Check its permissions.", e);
    }
  }

  /** A file that is a link stays one. */
  public static void write(Path file, String text) {
    Optional<byte[]> old = bytes(file);
    if (old.isPresent() && !Files.isWritable(file)) {
      throw new InputException(file + " is read-only. Change that, or use File > Save As.");
    }
    try {
      AtomicFile.write(
          old.isPresent() ? file.toRealPath() : file,
          ModelText.encodeLike(old.orElse(new byte[0]), text));
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ". Use File > Save As.", e);
    }
  }

  /** The file beside a model that holds its layout. */
  public static Path layoutOf(Path model) {
    return model.resolveSibling(model.getFileName() + ".layout");
  }

  /** The folder in which a model's runs are stored. */
  public static IFolder resultsOf(IFile model) {
    return model.getParent().getFolder(IPath.fromPortableString("results"));
  }

  /** The stored results that came from a model, the latest last. */
  public static List<IFile> results(IFile model) {
    String pattern = Pattern.quote(stem(model)) + "-\\d+\\." + ResultFile.EXTENSION;
    return !resultsOf(model).exists()
        ? List.of()
        : Workspace.files(resultsOf(model), ResultFile.EXTENSION).stream()
            .filter(file -> file.getName().matches(pattern))
            .sorted(Comparator.comparingLong(IFile::getLocalTimeStamp))
            .toList();
  }

  /**
   * The first free name for a result of a model, from this number on, in a folder that now exists.
   */
  public static IFile nextResult(IFile model, int number) throws CoreException {
    IFolder folder = resultsOf(model);
    folder.refreshLocal(IResource.DEPTH_ONE, null);
    if (!folder.exists()) {
      folder.create(true, true, null);
    }
    return IntStream.iterate(number, next -> next + 1)
        .mapToObj(next -> folder.getFile(stem(model) + "-" + next + "." + ResultFile.EXTENSION))
        .filter(candidate -> !candidate.exists())
        .findFirst()
        .orElseThrow();
  }

  private static String stem(IFile model) {
    return model.getFullPath().removeFileExtension().lastSegment();
  }
}
