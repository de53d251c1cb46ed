package org.hinfmin.ui.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hinfmin.report.Json;
import org.hinfmin.report.Summary;

/** The optimum with its warnings and evidence, for one result or for two side by side. */
final class SummaryPanel {
  private static final int MARGIN = 16;

  /** A row, which is the same in two results if it is the same occurrence of its label. */
  private record Key(String label, int occurrence) {}

  private record Cell(String text, boolean bold) {}

  private final ScrolledComposite scroller;
  private final Composite sheet;

  SummaryPanel(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    sheet = new Composite(scroller, SWT.NONE);
    scroller.setContent(sheet);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  Control control() {
    return scroller;
  }

  void show(Map<String, Json> results) {
    Arrays.stream(sheet.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults()
        .numColumns(1 + results.size())
        .margins(MARGIN, MARGIN)
        .spacing(MARGIN, 5)
        .applyTo(sheet);
    List<Map<Key, Cell>> columns =
        results.entrySet().stream()
            .map(each -> cells(results.size() > 1 ? each.getKey() : "", each.getValue()))
            .toList();
    for (Key key : merged(columns)) {
      var name = new Label(sheet, SWT.NONE);
      name.setText(key.label.replace("&", "&&"));
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(name);
      columns.forEach(column -> add(column.getOrDefault(key, new Cell("", false))));
    }
    sheet.layout(true, true);
    fit();
  }

  private void fit() {
    scroller.setMinHeight(
        sheet.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT).y);
  }

  private static Map<Key, Cell> cells(String name, Json result) {
    var cells = new LinkedHashMap<Key, Cell>();
    var counts = new HashMap<String, Integer>();
    BiConsumer<String, Cell> add =
        (label, cell) -> cells.put(new Key(label, counts.merge(label, 1, Integer::sum)), cell);
    if (!name.isEmpty()) {
      add.accept("Result", new Cell(name, true));
    }
    List<Summary.Row> rows = Summary.of(result);
    int gap = rows.indexOf(new Summary.Row("", ""));
    for (int i = 0; i < rows.size(); i++) {
      add.accept(rows.get(i).label(), new Cell(rows.get(i).text(), i > 0 && i < gap));
    }
    Json options = result.object("options");
    String given =
        options.keys().stream()
            .map(key -> key + " " + options.text(key))
            .collect(Collectors.joining(", "));
    add.accept("Options", new Cell(given.isEmpty() ? "defaults" : given, false));
    result.texts("warnings").forEach(warning -> add.accept("Warning", new Cell(warning, true)));
    return cells;
  }

  /** The rows of all columns, each after the one that it follows in its own. */
  private static List<Key> merged(List<Map<Key, Cell>> columns) {
    var keys = new ArrayList<Key>();
    for (Map<Key, Cell> column : columns) {
      int next = 0;
      for (Key key : column.keySet()) {
        if (!keys.contains(key)) {
          keys.add(next, key);
        }
        next = keys.indexOf(key) + 1;
      }
    }
    return keys;
  }

  private void add(Cell cell) {
    var value = new Label(sheet, SWT.WRAP);
    value.setText(cell.text.replace("&", "&&"));
    GridDataFactory.fillDefaults().grab(true, false).hint(MARGIN, SWT.DEFAULT).applyTo(value);
    if (cell.bold) {
      value.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
  }
}
