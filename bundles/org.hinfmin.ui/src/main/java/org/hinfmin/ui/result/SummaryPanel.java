package org.hinfmin.ui.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        .numColumns(results.size())
        .equalWidth(true)
        .margins(MARGIN, MARGIN)
        .spacing(2 * MARGIN, 0)
        .applyTo(sheet);
    results.forEach(
        (name, result) -> {
          var column = new Composite(sheet, SWT.NONE);
          GridLayoutFactory.fillDefaults().numColumns(2).spacing(MARGIN, 5).applyTo(column);
          GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
          if (results.size() > 1) {
            row(column, "Result", name, true);
          }
          List<Summary.Row> rows = Summary.of(result);
          int gap = rows.indexOf(new Summary.Row("", ""));
          IntStream.range(0, rows.size())
              .forEach(i -> row(column, rows.get(i).label(), rows.get(i).text(), i > 0 && i < gap));
          Json options = result.object("options");
          row(
              column,
              "Options",
              options.keys().isEmpty()
                  ? "defaults"
                  : options.keys().stream()
                      .map(key -> key + " " + options.text(key))
                      .collect(Collectors.joining(", ")),
              false);
          result.texts("warnings").forEach(warning -> row(column, "Warning", warning, true));
        });
    sheet.layout(true, true);
    fit();
  }

  private void fit() {
    scroller.setMinHeight(
        sheet.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT).y);
  }

  private static void row(Composite column, String label, String text, boolean bold) {
    var name = new Label(column, SWT.NONE);
    name.setText(label);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(name);
    var value = new Label(column, SWT.WRAP);
    value.setText(text.replace("&", "&&"));
    GridDataFactory.fillDefaults().grab(true, false).hint(MARGIN, SWT.DEFAULT).applyTo(value);
    if (bold) {
      value.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
  }
}
