package org.hinfmin.ui.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.ui.document.Follower;
import org.hinfmin.ui.result.IterationPanel;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.Parts;
import org.jspecify.annotations.Nullable;

/** Shows the latest run as it converges. Earlier ones that still work are in the Progress view. */
public final class RunView extends ViewPart {
  public static final String ID = "org.hinfmin.ui.runView";

  private final AtomicBoolean refreshPending = new AtomicBoolean();
  private @Nullable EngineJob job;
  private @Nullable Widgets widgets;
  private int shownIterations;

  /**
   * Whether the user has done nothing elsewhere since the run began, and so waits for its result.
   */
  private boolean waiting;

  private record Widgets(Label status, Button result, Button stop, IterationPanel iterations) {}

  /** Starts a job, and brings the view up to show it. */
  public static void start(EngineJob job) {
    try {
      ((RunView) Parts.page().showView(ID, null, IWorkbenchPage.VIEW_VISIBLE)).watch(job);
    } catch (PartInitException e) {
      Parts.report(e);
    }
    PlatformUI.getWorkbench().addWorkbenchListener(RunGuard.INSTANCE);
    job.schedule();
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(parent);
    var status = new Label(parent, SWT.NONE);
    status.setText("Choose Run > Minimize to watch a run here.");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(status);
    Button result = Actions.button(parent, "Show Result", this::showResult);
    result.setEnabled(false);
    Button stop =
        Actions.button(parent, "Stop", () -> Optional.ofNullable(job).ifPresent(Job::cancel));
    stop.setEnabled(false);
    var iterations = new IterationPanel(parent, false);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(iterations.control());
    iterations.control().setVisible(false);
    widgets = new Widgets(status, result, stop, iterations);
    Follower.listen(
        parent, moves -> Optional.ofNullable(job).ifPresent(shown -> shown.follow(moves)));
    Listener elsewhere = event -> waiting &= event.widget == stop;
    for (int type : new int[] {SWT.KeyDown, SWT.MouseDown}) {
      parent.getDisplay().addFilter(type, elsewhere);
      parent.addListener(SWT.Dispose, event -> parent.getDisplay().removeFilter(type, elsewhere));
    }
  }

  private void showResult() {
    waiting = false;
    Optional.ofNullable(job)
        .flatMap(EngineJob::product)
        .filter(IFile::exists)
        .ifPresent(Parts::open);
  }

  private void watch(EngineJob next) {
    job = next;
    shownIterations = -1;
    waiting = true;
    Label status = Objects.requireNonNull(widgets).status;
    next.observe(
        () -> {
          if (refreshPending.compareAndSet(false, true)) {
            Parts.later(status, this::refresh);
          }
        });
    refresh();
  }

  private void refresh() {
    refreshPending.set(false);
    if (job != null && widgets != null) {
      widgets.status.setText((job.getName() + ": " + job.stage()).replace("&", "&&"));
      widgets.stop.setEnabled(job.canStop());
      widgets.result.setEnabled(job.product().isPresent());
      if (waiting && job.product().isPresent() && !PlatformUI.getWorkbench().isClosing()) {
        showResult();
      }
      List<Json> steps = job.iterations().stream().map(Documents::iteration).toList();
      if (steps.size() != shownIterations) {
        shownIterations = steps.size();
        widgets.iterations.control().setVisible(!steps.isEmpty());
        widgets.iterations.show(job.parameters(), steps, job.unit());
      }
    }
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(widgets).iterations.control().setFocus();
  }
}
