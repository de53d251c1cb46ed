package org.hinfmin.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.edit.DataReferences;
import org.hinfmin.ui.shared.Workspace;

/**
 * The one text of an open model, which the diagram, the source and Properties all edit. It lasts as
 * long as its editor, whatever happens to the file. Use it on the UI thread.
 */
public final class ModelDocument {
  private static final List<ModelDocument> OPEN = new CopyOnWriteArrayList<>();

  private final IDocument text = new Document();
  private final List<Runnable> listeners = new ArrayList<>();
  private volatile IFile file;

  /** The file's text when it was last read or written. */
  private volatile String saved;

  private boolean gone;

  public ModelDocument(IFile file) {
    this.file = file;
    saved =
        onDisk()
            .orElseThrow(() -> new InputException(Workspace.name(file) + " is no longer there."));
    text.set(saved);
    OPEN.add(this);
    Follower.install();
  }

  static List<ModelDocument> open() {
    return OPEN;
  }

  /** The text of a model, with any unsaved edits. */
  public static Optional<String> textOf(IFile model) {
    return of(model).map(open -> open.text.get()).or(() -> ModelFiles.read(Workspace.path(model)));
  }

  private static Optional<ModelDocument> of(IFile model) {
    return OPEN.stream().filter(open -> open.file.equals(model)).findFirst();
  }

  /** Changes a model's text, and saves it unless it has unsaved edits. */
  public static void change(IFile model, UnaryOperator<String> change) {
    Optional<ModelDocument> open = of(model);
    ModelDocument document = open.orElseGet(() -> new ModelDocument(model));
    try {
      document.followDisk();
      boolean wasSaved = !document.isDirty();
      document.set(change.apply(document.text.get()));
      if (wasSaved) {
        document.save();
      }
    } finally {
      if (open.isEmpty()) {
        document.close();
      }
    }
  }

  public IFile file() {
    return file;
  }

  public IDocument text() {
    return text;
  }

  String saved() {
    return saved;
  }

  /** Called when the file has moved, gone, or been saved or read again. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public boolean isDirty() {
    return !text.get().equals(saved);
  }

  public boolean isGone() {
    return gone;
  }

  /** Whether saving would overwrite what another program has written. */
  public boolean hasConflict() {
    return onDisk().filter(other -> !other.equals(saved) && !other.equals(text.get())).isPresent();
  }

  private Optional<String> onDisk() {
    return Optional.ofNullable(file.getLocation()).map(IPath::toPath).flatMap(ModelFiles::read);
  }

  /** Replaces only what differs, so that the source tab keeps its caret. */
  public void set(String wanted) {
    String old = text.get();
    int shorter = Math.min(old.length(), wanted.length());
    int head =
        (int) IntStream.range(0, shorter).takeWhile(i -> old.charAt(i) == wanted.charAt(i)).count();
    int tail =
        (int)
            IntStream.rangeClosed(1, shorter - head)
                .takeWhile(i -> old.charAt(old.length() - i) == wanted.charAt(wanted.length() - i))
                .count();
    try {
      if (!old.equals(wanted)) {
        text.replace(
            head, old.length() - head - tail, wanted.substring(head, wanted.length() - tail));
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  public void save() {
    write(file, text.get());
  }

  /** Saves under another name, with references to the same data. */
  public void saveAs(IFile other) {
    String moved =
        file.getLocation() == null
            ? text.get()
            : new DataReferences(
                    Workspace.path(file), Workspace.path(other), UnaryOperator.identity())
                .follow(text.get());
    write(other, moved);
  }

  private void write(IFile target, String content) {
    ModelFiles.write(Workspace.path(target), content);
    Workspace.refresh(target);
    file = target;
    saved = content;
    gone = false;
    set(content);
    listeners.forEach(Runnable::run);
  }

  /** Takes over what another program has written, unless that would drop unsaved edits. */
  private void followDisk() {
    Optional<String> found = onDisk();
    gone &= found.isEmpty();
    if (found.isPresent() && !isDirty()) {
      saved = found.get();
      set(saved);
    }
  }

  /** Goes with its file, and rewrites its references as they are rewritten in the file. */
  void follow(Moves moves) {
    IFile before = file;
    gone |= moves.hasDeleted(before);
    file = moves.now(before);
    if (!moves.all().isEmpty() && file.getLocation() != null) {
      saved = moves.references(file).follow(saved);
      set(moves.references(file).follow(text.get()));
    }
    if (moves.written().contains(before)) {
      followDisk();
    }
    listeners.forEach(Runnable::run);
  }

  public void close() {
    OPEN.remove(this);
  }
}
