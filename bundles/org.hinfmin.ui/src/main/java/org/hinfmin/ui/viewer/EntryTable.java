package org.hinfmin.ui.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.Numbering;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.report.Numbers;
import org.hinfmin.ui.shared.Tables;

/** A window on a matrix's entries, which the user moves by its first row and column. */
final class EntryTable {
  private static final int ROWS = 100;
  private static final int COLUMNS = 12;
  private static final int DIGITS = 8;

  private final Spinner row;
  private final Spinner column;
  private final Table table;
  private Variable variable = Variable.other("", "");

  EntryTable(Composite parent) {
    var bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(bar);
    row = spinner(bar, "From row:");
    column = spinner(bar, "and column:");
    table = Tables.create(parent, SWT.BORDER, List.of());
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table);
  }

  private Spinner spinner(Composite bar, String label) {
    new Label(bar, SWT.NONE).setText(label);
    var spinner = new Spinner(bar, SWT.BORDER);
    spinner.setValues(1, 1, 1, 0, 1, COLUMNS);
    spinner.addListener(SWT.Modify, event -> fill());
    return spinner;
  }

  void show(Variable shown) {
    variable = shown;
    shown.parts().stream()
        .findFirst()
        .ifPresent(
            part -> {
              row.setValues(1, 1, Math.max(1, part.numRows), 0, 1, ROWS);
              column.setValues(1, 1, Math.max(1, part.numCols), 0, 1, COLUMNS);
            });
    row.getParent().requestLayout();
    fill();
  }

  private void fill() {
    List<DMatrixSparseCSC> parts = variable.parts();
    int[] rows = window(row, ROWS, parts.isEmpty() ? 0 : parts.get(0).numRows);
    int[] columns = window(column, COLUMNS, parts.isEmpty() ? 0 : parts.get(0).numCols);
    var cells = new ArrayList<List<String>>();
    cells.add(line("", Arrays.stream(columns).mapToObj(j -> name(j, variable.columnNumbering()))));
    for (int i : rows) {
      cells.add(
          line(
              name(i, variable.rowNumbering()), Arrays.stream(columns).mapToObj(j -> entry(i, j))));
    }
    Tables.fill(table, cells);
  }

  private static int[] window(Spinner first, int width, int size) {
    return IntStream.range(first.getSelection() - 1, size).limit(width).toArray();
  }

  private static List<String> line(String head, Stream<String> cells) {
    return Stream.concat(Stream.of(head), cells).toList();
  }

  private static String name(int index, Optional<Numbering> numbering) {
    return (index + 1)
        + numbering
            .map(
                each ->
                    " ("
                        + each.node(index)
                        + " "
                        + Numbering.nameOfFreedom(each.freedom(index))
                        + ")")
            .orElse("");
  }

  private String entry(int i, int j) {
    double real = variable.parts().get(0).get(i, j);
    double imaginary = variable.parts().size() > 1 ? variable.parts().get(1).get(i, j) : 0;
    return Numbers.rounded(real, DIGITS)
        + (imaginary == 0
            ? ""
            : (imaginary < 0 ? " - " : " + ") + Numbers.rounded(Math.abs(imaginary), DIGITS) + "i");
  }
}
