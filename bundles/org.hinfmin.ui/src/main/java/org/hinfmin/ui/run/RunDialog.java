package org.hinfmin.ui.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.engine.Engine;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Values;
import org.hinfmin.ui.shared.Workspace;

/** The few usual choices of a run, and folded away, the installed services with their options. */
final class RunDialog extends TitleAreaDialog {
  private static final QualifiedName REMEMBERED = new QualifiedName("org.hinfmin.ui", "options");
  private static final int WATCH_MILLISECONDS = 500;
  private static final int TALLEST = 520;

  private static final List<Option<?>> USUAL =
      List.of(
          RunOptions.BAND,
          RunOptions.FREQUENCY_UNIT,
          RunOptions.TIME_LIMIT,
          RunOptions.REQUIRE_STABLE,
          RunOptions.DECAY_MARGIN);

  private final IFile model;
  private final RunKind kind;
  private final OptionFields fields;
  private final PointFields point;
  private boolean unfolded;
  private Installed installed = Installed.now();

  /** What the engine has at one moment. */
  private record Installed(Map<Option<String>, List<Provider>> providers, List<String> faults) {
    static Installed now() {
      Engine engine = Services.engine();
      var providers = new LinkedHashMap<Option<String>, List<Provider>>();
      providers.put(RunOptions.OPTIMIZER, List.copyOf(engine.providers(Optimizer.class)));
      providers.put(RunOptions.ALGORITHM, List.copyOf(engine.providers(Algorithm.class)));
      providers.put(RunOptions.NORM_SOLVER, List.copyOf(engine.providers(NormSolver.class)));
      providers.put(RunOptions.SOLVER, List.copyOf(engine.providers(SparseSolver.class)));
      return new Installed(providers, engine.faults());
    }

    /**
     * The engine may wrap a provider anew at each call, so providers are told apart by their ids.
     */
    List<String> names() {
      return Stream.concat(
              providers.values().stream().flatMap(List::stream).map(Provider::id), faults.stream())
          .toList();
    }
  }

  RunDialog(Shell shell, IFile model, Model loaded, RunKind kind) {
    super(shell);
    this.kind = kind;
    this.model = model;
    setHelpAvailable(false);
    Options last = Options.DEFAULTS;
    try {
      last = model.getSessionProperty(REMEMBERED) instanceof Options remembered ? remembered : last;
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    fields = new OptionFields(loaded, last, this::setMessage, this::validate);
    point =
        new PointFields(
            kind, loaded.system(), Values.start(model, loaded.system()), this::validate);
    unfolded = fields.setsAnyBut(USUAL);
  }

  RunRequest request() {
    return point.request(fields.options());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(kind.title);
    setTitle(kind.title + ": " + Workspace.name(model));
    setMessage(kind.hint);
    var scroller = new ScrolledComposite((Composite) super.createDialogArea(parent), SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    fill(scroller);
    watch(scroller);
    return scroller;
  }

  /** Plug-ins may come and go while the dialog is open. */
  private void watch(ScrolledComposite scroller) {
    scroller
        .getDisplay()
        .timerExec(
            WATCH_MILLISECONDS,
            () -> {
              if (!scroller.isDisposed()) {
                Installed now = Installed.now();
                if (!now.names().equals(installed.names())) {
                  installed = now;
                  refill(scroller);
                }
                watch(scroller);
              }
            });
  }

  private void refill(ScrolledComposite scroller) {
    scroller.getContent().dispose();
    fill(scroller);
    getShell().setSize(getInitialSize());
    constrainShellSize();
    getShell().layout(true, true);
    validate();
    getButton(IDialogConstants.OK_ID).setFocus();
  }

  private void fill(ScrolledComposite scroller) {
    var area = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).spacing(10, 5).applyTo(area);
    fields.clear();
    point.addTo(area);
    List<Option<?>> options = new ArrayList<>(RunOptions.FOR_NORM);
    options.addAll(kind == RunKind.MINIMIZE ? RunOptions.FOR_MINIMIZATION : List.of());
    USUAL.stream().filter(options::contains).forEach(each -> fields.add(area, each, each.label()));
    Button fold =
        Actions.button(
            area,
            unfolded ? "Fewer &Options" : "More &Options",
            () -> {
              unfolded = !unfolded;
              Parts.later(scroller, () -> refill(scroller));
            });
    GridDataFactory.swtDefaults().span(3, 1).applyTo(fold);
    int shown = area.getChildren().length;
    addMore(area, options);
    for (Control more : Arrays.stream(area.getChildren()).skip(shown).toList()) {
      more.setVisible(unfolded);
      if (!unfolded) {
        GridDataFactory.swtDefaults().exclude(true).applyTo(more);
      }
    }
    Stream.concat(installed.faults.stream(), fields.losses().stream())
        .forEach(text -> warn(area, text));
    scroller.setContent(area);
    int width = area.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    int height = area.computeSize(width, SWT.DEFAULT).y;
    scroller.setMinHeight(height);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, Math.min(height, TALLEST))
        .applyTo(scroller);
  }

  private void addMore(Composite area, List<Option<?>> options) {
    List<Option<String>> kinds =
        installed.providers.keySet().stream().filter(options::contains).toList();
    kinds.forEach(each -> fields.addChoice(area, each, providers(each)));
    options.forEach(each -> fields.add(area, each, each.label()));
    for (Provider provider : kinds.stream().flatMap(each -> providers(each).stream()).toList()) {
      provider
          .options()
          .forEach(each -> fields.add(area, each, each.label() + " (" + provider.id() + ")"));
    }
  }

  private List<Provider> providers(Option<String> choice) {
    return installed.providers.getOrDefault(choice, List.of());
  }

  private static void warn(Composite area, String text) {
    var row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setImage(JFaceResources.getImage(DLG_IMG_MESSAGE_WARNING));
    var label = new Label(row, SWT.WRAP);
    label.setText(text.replace("&", "&&"));
    GridDataFactory.fillDefaults().grab(true, false).hint(TALLEST, SWT.DEFAULT).applyTo(label);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Run", true).setFocus();
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    try {
      model.setSessionProperty(REMEMBERED, fields.options());
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    super.okPressed();
  }

  private void validate() {
    String fault = null;
    try {
      RunRequest unused = request();
    } catch (InputException e) {
      fault = e.getMessage();
    }
    Button run = getButton(IDialogConstants.OK_ID);
    if (run != null) {
      setErrorMessage(fault);
      run.setEnabled(fault == null);
    }
  }
}
