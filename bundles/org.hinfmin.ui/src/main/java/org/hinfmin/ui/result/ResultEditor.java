package org.hinfmin.ui.result;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.hinfmin.api.InputException;
import org.hinfmin.report.Frequencies;
import org.hinfmin.report.Json;
import org.hinfmin.report.ModeTable;
import org.hinfmin.report.Plots;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.document.Follower;
import org.hinfmin.ui.document.Moves;
import org.hinfmin.ui.explore.ExploreEditor;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.ReadOnlyEditor;
import org.hinfmin.ui.shared.Tables;
import org.hinfmin.ui.shared.Values;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/** Shows a stored result, says when it is stale, and compares it with another. */
public final class ResultEditor extends ReadOnlyEditor {
  private static final int COMPARED_WIDTH = 170;

  private final IResourceChangeListener listener = this::workspaceChanged;
  private @Nullable Widgets widgets;
  private List<IFile> others = List.of();
  private String firstTab = "";

  private record Widgets(
      CLabel banner,
      Combo compared,
      CTabFolder tabs,
      SummaryPanel summary,
      ControllerPanel controller,
      GoalPanel goals,
      Table modes,
      IterationPanel iterations,
      PlotPanel gain,
      SweepPanel sweeps) {}

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput)) {
      throw new PartInitException("Open this result with File > Open File.");
    }
    super.init(site, input);
  }

  private IFile file() {
    return ((IFileEditorInput) getEditorInput()).getFile();
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.swtDefaults().numColumns(6).applyTo(parent);
    var banner = new CLabel(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(banner);
    new Label(parent, SWT.NONE).setText("Compare with:");
    var compared = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(COMPARED_WIDTH, SWT.DEFAULT).applyTo(compared);
    compared.addListener(SWT.Selection, event -> showResults());
    Actions.button(parent, "Explore", this::explore)
        .setToolTipText("Move the parameters from here, and see phases, poles and step responses");
    Actions.button(parent, "Report...", () -> Exports.report(parent.getShell(), file()))
        .setToolTipText("Export one HTML page with the model, the result and its plots");
    Actions.button(parent, "MAT...", () -> Exports.mat(parent.getShell(), file()))
        .setToolTipText("Export the system at the optimum, and its controller if it has one");
    var tabs = new CTabFolder(parent, SWT.TOP);
    GridDataFactory.fillDefaults().span(6, 1).grab(true, true).applyTo(tabs);
    widgets =
        new Widgets(
            banner,
            compared,
            tabs,
            new SummaryPanel(tabs),
            new ControllerPanel(tabs),
            new GoalPanel(tabs),
            Tables.create(tabs, SWT.NONE, List.of()),
            new IterationPanel(tabs, true),
            new PlotPanel(tabs, true),
            new SweepPanel(tabs, this::file));
    addTab(tabs, 0, "Summary", widgets.summary.control());
    addTab(tabs, 1, "Gain", widgets.gain.control());
    addTab(tabs, 2, "Sweep", widgets.sweeps.control());
    tabs.setSelection(0);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    Follower.listen(tabs, this::follow);
    refresh(true);
    showWhatWasAskedFor();
  }

  /** A run that has not minimized was made for its modes or its sweep, if it has any. */
  private void showWhatWasAskedFor() {
    CTabFolder tabs = Objects.requireNonNull(widgets).tabs;
    Arrays.stream(tabs.getItems())
        .filter(tab -> tab.getText().equals(firstTab))
        .forEach(tabs::setSelection);
  }

  private void follow(Moves moves) {
    if (follow(moves, file(), FileEditorInput::new)) {
      refresh(true);
    }
  }

  private void explore() {
    try {
      Json result = ResultFile.read(Workspace.path(file()));
      IFile model =
          Workspace.modelOf(file())
              .orElseThrow(
                  () ->
                      new InputException(
                          "This result's model is in no project. Open it with File > Open File."));
      ExploreEditor.open(model, Values.of(result));
    } catch (InputException e) {
      Parts.report(e);
    }
  }

  private static void addTab(CTabFolder tabs, int index, String title, Control content) {
    var tab = new CTabItem(tabs, SWT.NONE, index);
    tab.setText(title);
    tab.setControl(content);
  }

  /** Adds a tab that only some results have, after the summary. */
  private static void offer(CTabFolder tabs, String title, Control content) {
    if (Arrays.stream(tabs.getItems()).noneMatch(tab -> content.equals(tab.getControl()))) {
      addTab(tabs, 1, title, content);
    }
  }

  private void workspaceChanged(IResourceChangeEvent event) {
    IResourceDelta own = event.getDelta().findMember(file().getFullPath());
    if (event.getDelta().findMember(file().getProject().getFullPath()) != null) {
      Parts.later(
          Objects.requireNonNull(widgets).tabs,
          () -> refresh(own != null && (own.getFlags() & IResourceDelta.CONTENT) != 0));
    }
  }

  private void refresh(boolean contentChanged) {
    Widgets shown = Objects.requireNonNull(widgets);
    if (!file().exists()) {
      return;
    }
    List<IFile> present =
        Workspace.files(ResourcesPlugin.getWorkspace().getRoot(), ResultFile.EXTENSION).stream()
            .filter(other -> !other.equals(file()))
            .toList();
    if (!present.equals(others) || shown.compared.getItemCount() == 0) {
      String before = shown.compared.getText();
      others = present;
      shown.compared.setItems(
          Stream.concat(Stream.of("(nothing)"), others.stream().map(this::label))
              .toArray(String[]::new));
      shown.compared.select(Math.max(0, shown.compared.indexOf(before)));
      shown.compared.requestLayout();
    }
    if (contentChanged) {
      showResults();
    }
    Path path = Workspace.path(file());
    Job.createSystem(
            "Checking " + file().getName(),
            (ICoreRunnable) monitor -> checkSources(path, shown.banner))
        .schedule();
  }

  private String label(IFile result) {
    return (result.getProject().equals(file().getProject())
            ? ""
            : result.getProject().getName() + "/")
        + result.getFullPath().removeFileExtension().lastSegment();
  }

  private void showResults() {
    Widgets shown = Objects.requireNonNull(widgets);
    try {
      Json result = ResultFile.read(Workspace.path(file()));
      var results = new LinkedHashMap<>(Map.of(label(file()), result));
      if (shown.compared.getSelectionIndex() > 0) {
        IFile other = others.get(shown.compared.getSelectionIndex() - 1);
        results.put(
            results.containsKey(label(other)) ? other.getFullPath().toString() : label(other),
            ResultFile.read(Workspace.path(other)));
      }
      shown.summary.show(results);
      if (!result.objects("iterations").isEmpty()) {
        offer(shown.tabs, "Convergence", shown.iterations.control());
      }
      if (result.has("modes")) {
        offer(shown.tabs, "Modes", shown.modes);
        Tables.fill(shown.modes, ModeTable.of(result));
      }
      if (!result.object("evidence").has("optimum")) {
        firstTab = result.has("modes") ? "Modes" : result.has(Sweeps.KEY) ? "Sweep" : "";
      }
      if (result.objects("goals").size() > 1) {
        offer(shown.tabs, "Goals", shown.goals.control());
        shown.goals.show(result);
      }
      if (result.has("controller") && result.objects("pid").isEmpty()) {
        offer(shown.tabs, "Controller", shown.controller.control());
        shown.controller.show(result);
      }
      shown.iterations.show(
          result.object("parameters").keys(),
          result.objects("iterations"),
          Frequencies.unitOf(result));
      if (result.object("curve").numbers("gains").length > 0) {
        shown.gain.show(Plots.gain(results));
      } else {
        shown.gain.showText("This result holds no gain curve. Explore draws one.");
      }
      shown.sweeps.show(result);
    } catch (InputException e) {
      shown.gain.showText(Workspace.shortened(e));
    }
  }

  /** Checksums of large data files take a while, so this runs in a job. */
  private static void checkSources(Path path, CLabel banner) {
    String warning;
    try {
      List<String> changed = ResultFile.changedSources(path, ResultFile.read(path));
      warning =
          changed.isEmpty()
              ? ""
              : "Stale: " + String.join(", ", changed) + " changed since this run. Run it again.";
    } catch (InputException e) {
      warning = Workspace.shortened(e);
    }
    String text = warning;
    Parts.later(
        banner,
        () -> {
          banner.setText(text.isEmpty() ? "The files are as they were for this run." : text);
          banner.setImage(
              text.isEmpty()
                  ? null
                  : PlatformUI.getWorkbench()
                      .getSharedImages()
                      .getImage(ISharedImages.IMG_OBJS_WARN_TSK));
        });
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(widgets).tabs.setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }
}
