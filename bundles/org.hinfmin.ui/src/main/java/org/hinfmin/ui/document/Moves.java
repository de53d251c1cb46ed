package org.hinfmin.ui.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.hinfmin.model.emf.edit.DataReferences;
import org.hinfmin.ui.shared.Workspace;

/**
 * The files that one change of the workspace has moved or renamed. Listeners hear of it later, when
 * a file may have moved again, so they must not ask the workspace instead.
 *
 * @param removed the files that are no longer where they were
 * @param written those with a new content
 */
public record Moves(List<Move> all, Set<IFile> removed, Set<IFile> written) {
  /** A file before and after, with both places on the disk. */
  public record Move(IFile from, IFile to, Path oldPlace, Path newPlace) {}

  /**
   * Reads a change. A model that was moved from outside shows as one that has gone and one that is
   * new, and is known by its text if it is open.
   *
   * @param formerPlace gives the place that a file had before the change
   */
  static Moves of(IResourceDelta delta, Function<IFile, Optional<Path>> formerPlace) {
    var moves = new ArrayList<Move>();
    List<IResourceDelta> files = files(delta).toList();
    for (IResourceDelta each : files) {
      if (each.getKind() == IResourceDelta.ADDED) {
        var to = (IFile) each.getResource();
        Optional<IFile> from =
            Optional.ofNullable(each.getMovedFromPath())
                .map(to.getWorkspace().getRoot()::getFile)
                .or(() -> twin(to, files));
        Optional<Path> old =
            to.isLinked() ? Optional.of(Workspace.path(to)) : from.flatMap(formerPlace);
        if (from.isPresent() && old.isPresent()) {
          moves.add(new Move(from.get(), to, old.get(), Workspace.path(to)));
        }
      }
    }
    return new Moves(
        moves,
        having(files, each -> each.getKind() == IResourceDelta.REMOVED),
        having(
            files,
            each ->
                each.getKind() == IResourceDelta.ADDED
                    || (each.getFlags() & IResourceDelta.CONTENT) != 0));
  }

  private static Set<IFile> having(List<IResourceDelta> files, Predicate<IResourceDelta> change) {
    return files.stream()
        .filter(change)
        .map(each -> (IFile) each.getResource())
        .collect(Collectors.toSet());
  }

  public boolean hasDeleted(IFile file) {
    return removed.contains(file) && now(file).equals(file);
  }

  private static Optional<IFile> twin(IFile added, List<IResourceDelta> files) {
    return ModelDocument.open().stream()
        .filter(any -> Workspace.isModel(added))
        .filter(
            open ->
                files.stream()
                    .anyMatch(
                        each ->
                            each.getKind() == IResourceDelta.REMOVED
                                && each.getMovedToPath() == null
                                && each.getResource().equals(open.file())))
        .filter(open -> ModelFiles.read(Workspace.path(added)).equals(Optional.of(open.saved())))
        .map(ModelDocument::file)
        .findFirst();
  }

  private static Stream<IResourceDelta> files(IResourceDelta delta) {
    return delta.getResource() instanceof IFile
        ? Stream.of(delta)
        : Arrays.stream(delta.getAffectedChildren()).flatMap(Moves::files);
  }

  public IFile now(IFile file) {
    return all.stream()
        .filter(move -> move.from.equals(file))
        .map(Move::to)
        .findFirst()
        .orElse(file);
  }

  public Path now(Path place) {
    return all.stream()
        .filter(move -> move.oldPlace.equals(place))
        .map(Move::newPlace)
        .findFirst()
        .orElse(place);
  }

  /** The place from which a file has come. */
  Path before(IFile file) {
    return all.stream()
        .filter(move -> move.to.equals(file))
        .map(Move::oldPlace)
        .findFirst()
        .orElseGet(() -> Workspace.path(file));
  }

  DataReferences references(IFile model) {
    return new DataReferences(before(model), Workspace.path(model), this::now);
  }
}
