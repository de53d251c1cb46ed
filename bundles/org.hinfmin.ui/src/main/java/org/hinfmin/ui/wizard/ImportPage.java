package org.hinfmin.ui.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.text.Expressions;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.DataIndex;
import org.hinfmin.ui.shared.MatrixFacts;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Tables;
import org.hinfmin.ui.shared.Workspace;

/**
 * Shows what data files hold, with sizes and a picture of each pattern, and lets the user choose.
 */
final class ImportPage extends WizardPage {
  private static final int PREVIEW = 192;
  private static final int TYPING_PAUSE_MILLISECONDS = 300;
  private static final String SEPARATOR = "; ";

  /** A matrix in a file; the variable is empty if the file holds just one without a name. */
  record Choice(Path file, String variable, MatrixFacts facts) {
    /** A name for equations: A1 for {@code sys.A{1}}. */
    String name() {
      String last =
          variable.isEmpty()
              ? String.valueOf(file.getFileName()).replaceFirst("(?i)\\.mtx$", "")
              : variable.replaceFirst(".*\\.", "");
      String name = last.replaceAll("[{}()]", "").replaceAll("[^\\p{L}\\p{N}_]", "_");
      return Expressions.isName(name) ? name : "M" + name;
    }
  }

  private final List<IFile> models =
      Workspace.files(ResourcesPlugin.getWorkspace().getRoot(), Workspace.MODEL_EXTENSION);
  private final List<Choice> chosen = new ArrayList<>();
  private final List<Path> firstFiles;
  private Optional<IFile> model;
  private int request;

  ImportPage(Optional<IFile> model, List<Path> files) {
    super("import", "Import matrices", null);
    setDescription("Choose MAT or Matrix Market files. They are copied into the project.");
    this.model = model.or(() -> models.stream().findFirst());
    firstFiles = files;
  }

  Optional<IFile> model() {
    return model;
  }

  List<Choice> chosen() {
    return List.copyOf(chosen);
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = Wizards.form(parent, 3);
    Text files = Wizards.field(form, "F&iles:", row -> new Text(row, SWT.BORDER));
    Actions.button(form, "B&rowse...", () -> browse(files));
    Combo target = Wizards.field(form, "Into &model:", row -> new Combo(row, SWT.READ_ONLY));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(target);
    models.forEach(file -> target.add(file.getFullPath().makeRelative().toString()));
    model.ifPresent(file -> target.select(models.indexOf(file)));
    target.addListener(
        SWT.Selection, event -> model = Optional.of(models.get(target.getSelectionIndex())));

    Composite lower = Wizards.form(form, 2);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(lower);
    Table table =
        Tables.create(
            lower, SWT.CHECK | SWT.BORDER, List.of("In the file", "Name", "Size", "Nonzeros"));
    GridDataFactory.fillDefaults().grab(true, true).hint(470, 280).applyTo(table);
    var preview = new Canvas(lower, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.TOP)
        .hint(PREVIEW + 8, PREVIEW + 8)
        .applyTo(preview);
    preview.addPaintListener(
        event ->
            Arrays.stream(table.getSelection())
                .forEach(item -> ((Choice) item.getData()).facts.draw(event.gc, 4, 4, PREVIEW)));
    table.addListener(
        SWT.Selection,
        event -> {
          preview.redraw();
          collect(table);
        });
    files.addListener(SWT.Modify, event -> read(files.getText(), table));
    setControl(form);
    files.setText(firstFiles.stream().map(Path::toString).collect(Collectors.joining(SEPARATOR)));
    collect(table);
  }

  private void browse(Text files) {
    var dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    if (dialog.open() != null) {
      files.setText(
          Arrays.stream(dialog.getFileNames())
              .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString())
              .collect(Collectors.joining(SEPARATOR)));
    }
  }

  /** Reads in the background. An answer to anything but the latest request is dropped. */
  private void read(String typed, Table table) {
    int current = ++request;
    table.removeAll();
    collect(table);
    Runnable reading =
        () -> {
          var found = new ArrayList<Choice>();
          var problem = new StringBuilder();
          try {
            for (Path file :
                Arrays.stream(typed.split(";"))
                    .filter(name -> !name.isBlank())
                    .map(name -> Path.of(name.strip()))
                    .toList()) {
              DataIndex.of(file)
                  .forEach((variable, facts) -> found.add(new Choice(file, variable, facts)));
            }
            problem.append(
                found.isEmpty() && !typed.isBlank() ? "There is no real matrix in this file." : "");
          } catch (InputException | InvalidPathException | OutOfMemoryError e) {
            problem.append(Workspace.shortened(e));
          }
          Parts.later(table, () -> show(current, found, problem.toString(), table));
        };
    table
        .getDisplay()
        .timerExec(
            TYPING_PAUSE_MILLISECONDS,
            () -> {
              if (current == request) {
                Job.create("Reading data files", (ICoreRunnable) monitor -> reading.run())
                    .schedule();
              }
            });
  }

  /** At first, those are ticked that have entries and fit the largest matrix along one side. */
  private void show(int answered, List<Choice> found, String problem, Table table) {
    if (answered != request) {
      return;
    }
    int order =
        found.stream()
            .mapToInt(choice -> Math.max(choice.facts.rows(), choice.facts.columns()))
            .max()
            .orElse(0);
    for (Choice choice : found) {
      var item = new TableItem(table, SWT.NONE);
      String label =
          choice.variable.isEmpty() ? String.valueOf(choice.file.getFileName()) : choice.variable;
      item.setText(
          new String[] {
            label,
            choice.name(),
            choice.facts.shape().toString(),
            String.valueOf(choice.facts.nonzeros())
          });
      item.setData(choice);
      item.setChecked(
          choice.facts.nonzeros() > 0
              && (choice.variable.isEmpty()
                  || choice.facts.rows() == order
                  || choice.facts.columns() == order));
    }
    Tables.fit(table);
    table.select(0);
    table.notifyListeners(SWT.Selection, new Event());
    if (!problem.isEmpty()) {
      setErrorMessage(problem);
    }
  }

  private void collect(Table table) {
    chosen.clear();
    Arrays.stream(table.getItems())
        .filter(TableItem::getChecked)
        .forEach(item -> chosen.add((Choice) item.getData()));
    setErrorMessage(
        model.isEmpty()
            ? "There is no model to import into. Create a project first, with File > New Project."
            : null);
    setPageComplete(model.isPresent() && !chosen.isEmpty());
  }
}
