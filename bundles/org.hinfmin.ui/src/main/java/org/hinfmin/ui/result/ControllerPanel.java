package org.hinfmin.ui.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.hinfmin.model.emf.edit.Gain;
import org.hinfmin.report.Frequencies;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;

/** The loop before and after, and the controller as the block matrix [AK BK; CK DK]. */
final class ControllerPanel {
  private static final int MARGIN = 16;
  private static final int DIGITS = 7;

  private final ScrolledComposite scroller;

  ControllerPanel(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
  }

  Control control() {
    return scroller;
  }

  void show(Json result) {
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    var sheet = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, MARGIN).applyTo(sheet);
    if (!result.has("goals")) {
      compare(grid(sheet, 3), result.object("open_loop"), result);
    }
    Json controller = result.object("controller");
    boolean dynamic = !controller.rows("AK").isEmpty();
    bold(label(sheet, dynamic ? "xk' = AK xk + BK y,   u = CK xk + DK y" : "u = DK y"));
    Composite blocks = grid(sheet, 2);
    for (String name : dynamic ? List.of("AK", "BK", "CK", "DK") : List.of("DK")) {
      addMatrix(blocks, name, controller.rows(name), result);
    }
    if (!result.object("evidence").object("active_bounds").keys().isEmpty()) {
      label(sheet, "* at a bound, so a wider range may give a lower peak");
    }
    scroller.setContent(sheet);
    scroller.setMinSize(sheet.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  private static void compare(Composite table, Json open, Json closed) {
    label(table, "");
    bold(label(table, "Open loop"));
    bold(label(table, "Closed loop"));
    var rows = new LinkedHashMap<String, Function<Json, String>>();
    rows.put(
        "Stable",
        loop ->
            !loop.has("stable") ? "undecided" : loop.text("stable").equals("true") ? "yes" : "no");
    rows.put("Peak gain", loop -> Numbers.rounded(loop.number("norm"), DIGITS));
    rows.put(
        "At",
        loop -> Frequencies.text(loop.number("frequency"), Frequencies.unitOf(closed), DIGITS));
    rows.forEach(
        (name, value) -> {
          label(table, name);
          Stream.of(open, closed)
              .forEach(loop -> label(table, loop.has("norm") ? value.apply(loop) : "not computed"));
        });
  }

  private static void addMatrix(Composite blocks, String name, List<double[]> rows, Json result) {
    var block = new Group(blocks, SWT.NONE);
    block.setText(name);
    GridLayoutFactory.swtDefaults()
        .numColumns(rows.isEmpty() ? 1 : rows.get(0).length)
        .spacing(MARGIN, 5)
        .applyTo(block);
    GridDataFactory.fillDefaults().applyTo(block);
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).length; j++) {
        String entry = Gain.valueOf(name).entryName(i, j);
        String mark = result.object("evidence").object("active_bounds").has(entry) ? " *" : "";
        Label cell = label(block, Numbers.rounded(rows.get(i)[j], DIGITS) + mark);
        cell.setToolTipText(entry + (result.object("parameters").has(entry) ? "" : ", fixed"));
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(cell);
      }
    }
  }

  private static Composite grid(Composite parent, int columns) {
    var grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(2 * MARGIN, 5).applyTo(grid);
    return grid;
  }

  private static Label label(Composite parent, String text) {
    var label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  private static void bold(Label label) {
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
  }
}
