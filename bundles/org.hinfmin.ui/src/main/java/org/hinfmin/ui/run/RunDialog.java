package org.hinfmin.ui.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.engine.Engine;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;

/** The installed services and the options that they declare. Nothing here knows any of them. */
final class RunDialog extends TitleAreaDialog {
  private static final QualifiedName REMEMBERED = new QualifiedName("org.hinfmin.ui", "options");
  private static final int WATCH_MILLISECONDS = 500;
  private static final int TALLEST = 520;

  private final IFile model;
  private final OptionFields fields;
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

  RunDialog(Shell shell, IFile model) {
    super(shell);
    this.model = model;
    setHelpAvailable(false);
    Options last = Options.DEFAULTS;
    try {
      last = model.getSessionProperty(REMEMBERED) instanceof Options remembered ? remembered : last;
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    fields = new OptionFields(read(model), last, this::setMessage, this::validate);
  }

  /** The run itself reports a model that cannot be read. */
  private static HinfResource read(IFile model) {
    try {
      return HinfResource.of(Workspace.text(model));
    } catch (CoreException | InputException e) {
      return HinfResource.of(HinfResource.EMPTY);
    }
  }

  Options options() {
    return fields.options();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Minimize");
    setTitle("Minimize " + model.getName());
    setMessage(
        "Nothing needs to be set. Grey values come from the model file, or are the defaults.");
    var scroller = new ScrolledComposite((Composite) super.createDialogArea(parent), SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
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
                  scroller.getContent().dispose();
                  fill(scroller);
                  getShell().setSize(getInitialSize());
                  getShell().layout(true, true);
                  validate();
                }
                watch(scroller);
              }
            });
  }

  private void fill(ScrolledComposite scroller) {
    var area = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).spacing(10, 5).applyTo(area);
    fields.clear();
    Group methods = group(area, "Methods");
    installed.providers.forEach((kind, providers) -> fields.addChoice(methods, kind, providers));
    installed.providers.values().stream()
        .flatMap(List::stream)
        .forEach(
            provider ->
                provider
                    .options()
                    .forEach(
                        option ->
                            fields.add(
                                methods, option, option.label() + " (" + provider.id() + ")")));
    Group limits = group(area, "Goal, accuracy and limits");
    Stream.concat(RunOptions.FOR_MINIMIZATION.stream(), RunOptions.FOR_NORM.stream())
        .filter(option -> !installed.providers.containsKey(option))
        .forEach(option -> fields.add(limits, option, option.label()));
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

  private static void warn(Composite area, String text) {
    var row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(row);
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
      model.setSessionProperty(REMEMBERED, options());
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    super.okPressed();
  }

  private static Group group(Composite parent, String title) {
    var group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    return group;
  }

  private void validate() {
    Optional<String> fault = fields.fault();
    setErrorMessage(fault.orElse(null));
    getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
  }
}
