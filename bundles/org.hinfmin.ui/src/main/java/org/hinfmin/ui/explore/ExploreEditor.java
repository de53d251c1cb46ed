package org.hinfmin.ui.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.ui.document.Follower;
import org.hinfmin.ui.run.RunJob;
import org.hinfmin.ui.run.RunKind;
import org.hinfmin.ui.run.RunRequest;
import org.hinfmin.ui.run.RunView;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.PlainInput;
import org.hinfmin.ui.shared.ReadOnlyEditor;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Values;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Sliders beside plots that follow them. It explores the saved model, and reads that anew when it
 * changes.
 */
public final class ExploreEditor extends ReadOnlyEditor {
  private static final String ID = "org.hinfmin.ui.explore";

  private final IResourceChangeListener listener = this::workspaceChanged;
  private final Job reading =
      Job.createSystem("Reading the model", (ICoreRunnable) monitor -> read());
  private @Nullable Widgets widgets;
  private Optional<ExploreSession> session = Optional.empty();
  private Map<String, Double> wanted = Map.of();
  private boolean stale = true;

  private record Widgets(SashForm sash, DesignPanel designs, ResponsePanel responses) {}

  /** Opens the tab of a model, with some of its parameters at these values. */
  public static void open(IFile model, Map<String, Double> values) {
    Parts.open(input(model), ID);
    if (Parts.page().findEditor(input(model)) instanceof ExploreEditor editor) {
      editor.wanted = values;
      editor.widgets().designs.set(values);
    }
  }

  private static PlainInput input(IFile model) {
    return new PlainInput("Explore " + Workspace.name(model), "explore", model);
  }

  private IFile file() {
    return Objects.requireNonNull(getEditorInput().getAdapter(IFile.class));
  }

  private Widgets widgets() {
    return Objects.requireNonNull(widgets);
  }

  @Override
  public void createPartControl(Composite parent) {
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    widgets =
        new Widgets(
            sash,
            new DesignPanel(sash, this::request, this::store),
            new ResponsePanel(sash, this::request));
    sash.setWeights(29, 71);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    Follower.listen(sash, moves -> follow(moves, file(), ExploreEditor::input));
  }

  private void workspaceChanged(IResourceChangeEvent event) {
    IResourceDelta project = event.getDelta().findMember(file().getProject().getFullPath());
    IResourceDelta own = event.getDelta().findMember(file().getFullPath());
    if ((own != null && (own.getFlags() & IResourceDelta.CONTENT) != 0)
        || (project != null && Workspace.touchesData(project))) {
      Parts.later(
          widgets().sash,
          () -> {
            stale = true;
            readIfStale();
          });
    }
  }

  /** A large model takes a while, so a tab that is hidden waits. */
  private void readIfStale() {
    if (stale && getSite().getPage().isPartVisible(this)) {
      stale = false;
      session.ifPresent(ExploreSession::close);
      session = Optional.empty();
      widgets().responses.showText("Reading the model ...");
      reading.schedule();
    }
  }

  private void read() {
    try {
      var next = new ExploreSession(Services.engine().load(Workspace.path(file())), this::show);
      Parts.later(widgets().sash, () -> begin(next));
    } catch (InputException | OutOfMemoryError e) {
      Parts.later(widgets().sash, () -> widgets().responses.showText(Workspace.shortened(e)));
    }
  }

  private void begin(ExploreSession next) {
    ParametricSystem system = next.model().system();
    var start = new HashMap<>(Values.start(file(), system));
    start.putAll(widgets().designs.values());
    start.putAll(wanted);
    wanted = Map.of();
    session.ifPresent(ExploreSession::close);
    session = Optional.of(next);
    widgets().designs.show(system, start);
    widgets().responses.show(next.model());
    request();
  }

  private void request() {
    DesignPanel designs = widgets().designs;
    session.ifPresent(
        open -> {
          wanted = Map.of();
          open.request(widgets().responses.wish(designs.values(), designs.pins()));
        });
  }

  private void show(ExploreSession.Frame frame) {
    session.ifPresent(open -> widgets().designs.update(open.model(), frame.present()));
    widgets().responses.show(frame);
  }

  /** The result searches the uncertain parameters for their worst case. */
  private void store() {
    session.ifPresent(
        open -> {
          var values = new HashMap<>(widgets().designs.values());
          open.model().system().parameters().stream()
              .filter(Parameter::isUncertain)
              .forEach(each -> values.remove(each.name()));
          RunView.start(
              new RunJob(
                  file(),
                  new RunRequest(RunKind.EVALUATE, Options.DEFAULTS, values, List.of(), 0)));
        });
  }

  @Override
  public void setFocus() {
    widgets().sash.setFocus();
    Parts.later(widgets().sash, this::readIfStale);
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    session.ifPresent(ExploreSession::close);
    super.dispose();
  }
}
