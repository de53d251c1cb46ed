package org.hinfmin.ui.shared;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Plain tables with headings. */
public final class Tables {
  private static final int PADDING = 14;

  private Tables() {}

  public static Table create(Composite parent, int style, List<String> headings) {
    var table = new Table(parent, style | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    setHeadings(table, headings);
    return table;
  }

  public static void setHeadings(Table table, List<String> headings) {
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    headings.forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
    fit(table);
  }

  /** Shows rows of text, of which the first holds the headings. */
  public static void fill(Table table, List<List<String>> rows) {
    setHeadings(table, rows.get(0));
    rows.stream()
        .skip(1)
        .forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    fit(table);
  }

  public static void fit(Table table) {
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + PADDING);
    }
  }
}
