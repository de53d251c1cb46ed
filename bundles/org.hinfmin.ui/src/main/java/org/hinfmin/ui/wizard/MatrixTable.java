package org.hinfmin.ui.wizard;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hinfmin.ui.shared.Tables;

/** The matrices of some files to tick, with a picture of the selected one's pattern. */
final class MatrixTable {
  private static final int PREVIEW = 160;
  private static final String FIXED = "fixed";

  private final Composite panel;
  private final Table table;

  MatrixTable(Composite parent, Runnable changed) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(panel);
    table =
        Tables.create(
            panel, SWT.CHECK | SWT.BORDER, List.of("In the file", "Name", "Size", "Nonzeros"));
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 190).applyTo(table);
    var preview = new Canvas(panel, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.TOP)
        .hint(PREVIEW + 8, PREVIEW + 8)
        .applyTo(preview);
    preview.addPaintListener(
        event ->
            Arrays.stream(table.getSelection())
                .forEach(item -> choiceOf(item).facts().draw(event.gc, 4, 4, PREVIEW)));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item && item.getData(FIXED).equals(true)) {
            item.setChecked(true);
          }
          preview.redraw();
          changed.run();
        });
  }

  Control control() {
    return panel;
  }

  /**
   * Lists matrices.
   *
   * @param fixed those that are taken whatever the user does
   */
  void show(
      List<ImportSource.Choice> choices,
      Predicate<ImportSource.Choice> fixed,
      Predicate<ImportSource.Choice> ticked) {
    table.removeAll();
    for (ImportSource.Choice choice : choices) {
      var item = new TableItem(table, SWT.NONE);
      String label =
          choice.variable().isEmpty()
              ? String.valueOf(choice.file().getFileName())
              : choice.variable();
      item.setText(
          new String[] {
            label,
            choice.name(),
            choice.facts().outline().toString(),
            String.valueOf(choice.facts().nonzeros())
          });
      item.setData(choice);
      item.setData(FIXED, fixed.test(choice));
      item.setChecked(fixed.or(ticked).test(choice));
    }
    Tables.fit(table);
    table.select(0);
    table.notifyListeners(SWT.Selection, new Event());
  }

  List<ImportSource.Choice> ticked() {
    return Arrays.stream(table.getItems())
        .filter(TableItem::getChecked)
        .map(MatrixTable::choiceOf)
        .toList();
  }

  private static ImportSource.Choice choiceOf(TableItem item) {
    return (ImportSource.Choice) item.getData();
  }
}
