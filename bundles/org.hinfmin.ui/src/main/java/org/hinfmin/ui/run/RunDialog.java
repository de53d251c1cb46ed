package org.hinfmin.ui.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.ui.shared.Services;

/** The installed services and the options that they declare. Nothing here knows any of them. */
final class RunDialog extends TitleAreaDialog {
  private static final QualifiedName REMEMBERED = new QualifiedName("org.hinfmin.ui", "options");
  private static final Map<Option<String>, Class<? extends Provider>> KINDS =
      Map.of(
          RunOptions.OPTIMIZER, Optimizer.class,
          RunOptions.ALGORITHM, Algorithm.class,
          RunOptions.NORM_SOLVER, NormSolver.class,
          RunOptions.SOLVER, SparseSolver.class);

  private final IFile model;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final List<Option<?>> shown = new ArrayList<>();
  private final Map<Option<String>, List<Provider>> providers = new LinkedHashMap<>();

  RunDialog(Shell shell, IFile model) {
    super(shell);
    this.model = model;
    setHelpAvailable(false);
    for (Option<String> kind :
        List.of(
            RunOptions.OPTIMIZER,
            RunOptions.ALGORITHM,
            RunOptions.NORM_SOLVER,
            RunOptions.SOLVER)) {
      providers.put(
          kind, List.copyOf(Services.engine().providers(Objects.requireNonNull(KINDS.get(kind)))));
    }
    try {
      if (model.getSessionProperty(REMEMBERED) instanceof Options last) {
        values.putAll(last.asMap());
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** Only what the user has set, so that the model file's own options apply to the rest. */
  Options options() {
    Options options = Options.DEFAULTS;
    for (Option<?> option : shown) {
      String value = values.getOrDefault(option.name(), "");
      options = value.isBlank() ? options : options.with(option.name(), value);
    }
    return options;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Minimize");
    setTitle("Minimize " + model.getName());
    setMessage(
        "Nothing needs to be set. An empty field takes the model file's setting, or else the"
            + " default shown.");
    var area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).margins(10, 10).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    Group methods = group(area, "Methods");
    providers.forEach((kind, installed) -> addChoice(methods, kind, installed));
    providers.values().stream()
        .flatMap(List::stream)
        .forEach(
            provider ->
                provider
                    .options()
                    .forEach(
                        option ->
                            addField(
                                methods, option, option.label() + " (" + provider.id() + ")")));
    Group limits = group(area, "Accuracy and limits");
    Stream.concat(RunOptions.FOR_MINIMIZATION.stream(), RunOptions.FOR_NORM.stream())
        .filter(option -> !KINDS.containsKey(option))
        .forEach(option -> addField(limits, option, option.label()));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Run", true).setFocus();
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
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
    GridDataFactory.fillDefaults().grab(true, true).applyTo(group);
    return group;
  }

  private void addChoice(Group group, Option<String> kind, List<Provider> installed) {
    new Label(group, SWT.NONE).setText(kind.label() + ":");
    var combo = new Combo(group, SWT.READ_ONLY);
    combo.setItems("(default)", RunOptions.AUTO);
    installed.forEach(provider -> combo.add(provider.id()));
    combo.select(Math.max(0, combo.indexOf(values.getOrDefault(kind.name(), ""))));
    combo.addListener(
        SWT.Selection, event -> set(kind, combo.getSelectionIndex() == 0 ? "" : combo.getText()));
    place(
        combo,
        kind,
        installed.stream()
            .map(provider -> provider.id() + ": " + provider.description())
            .collect(Collectors.joining("\n")));
  }

  private void addField(Group group, Option<?> option, String label) {
    new Label(group, SWT.NONE).setText(label + ":");
    var field = new Text(group, SWT.BORDER);
    field.setMessage(option.defaultText());
    field.setText(values.getOrDefault(option.name(), ""));
    field.addListener(SWT.Modify, event -> set(option, field.getText()));
    place(field, option, option.description());
  }

  private void place(Control field, Option<?> option, String help) {
    shown.add(option);
    field.setToolTipText(help);
    field.addListener(SWT.FocusIn, event -> setMessage(option.description()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(130, SWT.DEFAULT)
        .applyTo(field);
  }

  private void set(Option<?> option, String value) {
    values.put(option.name(), value);
    String fault = null;
    try {
      shown.forEach(options()::get);
    } catch (InputException e) {
      fault = e.getMessage();
    }
    setErrorMessage(fault);
    getButton(IDialogConstants.OK_ID).setEnabled(fault == null);
  }
}
