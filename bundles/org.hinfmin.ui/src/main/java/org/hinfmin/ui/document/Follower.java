package org.hinfmin.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Workspace;

/** Has open editors, layouts, results and references follow the files that move. */
public final class Follower implements IResourceChangeListener {
  private static final Follower WATCHING = new Follower();
  private static final List<Consumer<Moves>> LISTENERS = new CopyOnWriteArrayList<>();

  /** A project that has moved no longer knows where it was. */
  private final Map<IProject, Path> places = new ConcurrentHashMap<>();

  private Follower() {}

  /** Begins to watch the workspace, unless that has begun. */
  public static void install() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            WATCHING, IResourceChangeEvent.POST_CHANGE | IResourceChangeEvent.PRE_DELETE);
  }

  /** Tells a part's control of each change in the workspace, on the UI thread, while it lasts. */
  public static void listen(Control control, Consumer<Moves> listener) {
    add(listener);
    control.addListener(SWT.Dispose, event -> remove(listener));
  }

  public static void add(Consumer<Moves> listener) {
    install();
    LISTENERS.add(listener);
  }

  public static void remove(Consumer<Moves> listener) {
    LISTENERS.remove(listener);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (event.getResource() instanceof IProject leaving && leaving.getLocation() != null) {
      places.put(leaving, Workspace.path(leaving));
      return;
    }
    if (event.getDelta() == null || !PlatformUI.isWorkbenchRunning()) {
      return;
    }
    Moves moves = Moves.of(event.getDelta(), this::formerPlace);
    Parts.later(() -> inEditors(moves));
    if (!moves.all().isEmpty()) {
      new ReferenceJob(moves).schedule();
    }
  }

  private Optional<Path> formerPlace(IFile file) {
    return Optional.ofNullable(file.getLocation())
        .map(IPath::toPath)
        .or(
            () ->
                Optional.ofNullable(places.get(file.getProject()))
                    .map(folder -> folder.resolve(file.getProjectRelativePath().toOSString())));
  }

  private static void inEditors(Moves moves) {
    ModelDocument.open().forEach(open -> open.follow(moves));
    LISTENERS.forEach(listener -> listener.accept(moves));
  }
}
