package org.hinfmin.ui.viewer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.model.MatrixReference;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.Shape;
import org.hinfmin.report.Numbers;
import org.hinfmin.ui.document.Follower;
import org.hinfmin.ui.document.Moves;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.MatrixFacts;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.PlainInput;
import org.hinfmin.ui.shared.ReadOnlyEditor;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Tables;
import org.hinfmin.ui.shared.Workspace;
import org.hinfmin.ui.wizard.ImportWizard;
import org.hinfmin.ui.wizard.Wizards;
import org.jspecify.annotations.Nullable;

/** Shows the matrices of a data file: their sizes, their patterns and their entries. */
public final class MatrixViewer extends ReadOnlyEditor {
  private static final String ID = "org.hinfmin.ui.data";
  private static final int PICTURE = 144;

  /** A file, with the answers on how to read it and the matrix to show first. */
  private record Source(MatrixReference reference, Map<String, String> settled) {}

  private @Nullable Widgets widgets;
  private List<Variable> variables = List.of();
  private Optional<MatrixFacts> facts = Optional.empty();

  private record Widgets(Table list, Canvas picture, Label about, EntryTable entries) {}

  public static void open(Path file) {
    Parts.open(
        new PlainInput(
            String.valueOf(file.getFileName()),
            "matrix",
            new Source(new MatrixReference(file, ""), Map.of())),
        ID);
  }

  /** Opens a matrix as a model names it. */
  public static void open(IFile model, String name, String source) {
    try {
      MatrixReference reference =
          MatrixReference.parse(Workspace.path(model), MatrixText.reference(source));
      Parts.open(
          new PlainInput(
              name + " of " + Workspace.name(model),
              "matrix",
              new Source(reference, MatrixText.settled(source))),
          ID);
    } catch (InputException e) {
      Parts.report(e);
    }
  }

  private Source source() {
    return getEditorInput() instanceof IFileEditorInput file
        ? new Source(new MatrixReference(Workspace.path(file.getFile()), ""), Map.of())
        : Objects.requireNonNull(getEditorInput().getAdapter(Source.class));
  }

  @Override
  public void createPartControl(Composite parent) {
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    var left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(left);
    Table list = Tables.create(left, SWT.BORDER, List.of());
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(list);
    list.addListener(SWT.Selection, event -> show(variables.get(list.getSelectionIndex())));
    var picture = new Canvas(left, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .hint(PICTURE + 4, PICTURE + 4)
        .applyTo(picture);
    picture.addPaintListener(
        event -> facts.ifPresent(known -> known.draw(event.gc, 2, 2, PICTURE)));
    Actions.button(left, "Import...", this::startImport);
    var right = new Composite(sash, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(right);
    var about = new Label(right, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(about);
    widgets = new Widgets(list, picture, about, new EntryTable(right));
    sash.setWeights(30, 70);
    Follower.listen(sash, this::follow);
    say("Reading ...");
    Source source = source();
    Job.createSystem("Reading " + getPartName(), (ICoreRunnable) monitor -> read(source, list))
        .schedule();
  }

  private void follow(Moves moves) {
    if (getEditorInput() instanceof IFileEditorInput input) {
      follow(moves, input.getFile(), FileEditorInput::new);
    }
  }

  private void startImport() {
    Wizards.open(
        getSite().getWorkbenchWindow(),
        new ImportWizard(Workspace.currentModel(Parts.page()), List.of(source().reference.file())));
  }

  private void read(Source source, Table list) {
    try {
      List<Variable> found =
          Services.loader(any -> source.settled).inspect(source.reference.file());
      Parts.later(list, () -> show(found, source.reference));
    } catch (InputException | OutOfMemoryError e) {
      Parts.later(list, () -> say(Workspace.shortened(e)));
    }
  }

  private void show(List<Variable> found, MatrixReference first) {
    Table list = Objects.requireNonNull(widgets).list;
    variables = found;
    var rows = new ArrayList<>(List.of(List.of("Name", "Size")));
    for (Variable each : found) {
      rows.add(
          List.of(
              each.name().isEmpty() ? String.valueOf(first.file().getFileName()) : each.name(),
              each.parts().stream()
                  .findFirst()
                  .map(part -> new Shape(part.numRows, part.numCols).toString())
                  .orElse(each.kind())));
    }
    Tables.fill(list, rows);
    say("This file holds no matrix.");
    first
        .find(found)
        .or(() -> found.stream().findFirst())
        .ifPresent(
            chosen -> {
              list.setSelection(found.indexOf(chosen));
              show(chosen);
            });
  }

  private void show(Variable variable) {
    Widgets shown = Objects.requireNonNull(widgets);
    facts = MatrixFacts.of(variable);
    shown.picture.redraw();
    shown.entries.show(variable);
    say(
        facts
                .map(
                    known ->
                        known.outline()
                            + ", with "
                            + Numbers.counted(known.nonzeros(), "nonzero")
                            + ". ")
                .orElse("This is no matrix: " + variable.text().orElse(variable.kind()) + " ")
            + String.join(" ", variable.notes()));
  }

  private void say(String text) {
    Label about = Objects.requireNonNull(widgets).about;
    about.setText(text.replace("&", "&&"));
    about.requestLayout();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(widgets).list.setFocus();
  }
}
