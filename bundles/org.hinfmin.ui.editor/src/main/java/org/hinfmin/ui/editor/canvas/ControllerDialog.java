package org.hinfmin.ui.editor.canvas;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Port;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.edit.Checks;
import org.hinfmin.model.emf.edit.ControllerEdits;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.edit.Gain;

/** A controller's order and bounds, and its entries as the block matrix [AK BK; CK DK]. */
final class ControllerDialog extends TitleAreaDialog {
  private static final int CELL = 76;
  private static final int HIGHEST_ORDER = 30;

  /** The most measurements or controls on offer while the plant's size is unknown. */
  private static final int MOST_PORTS = 30;

  private static final Point GRID = new Point(640, 300);

  private record Cell(Gain gain, int row, int column) {}

  private final ControllerSpec original;
  private final Checks checks;

  /** The numbers of measurements and controls, if the plant is one system. */
  private final Map<Port, Integer> counts = new EnumMap<>(Port.class);

  /** Also holds entries that a lower order hides, so that raising it again brings them back. */
  private final Map<Cell, String> entries = new HashMap<>();

  private int order;
  private String bounds;

  /** Begins with a controller's present state. */
  ControllerDialog(Shell shell, ControllerSpec controller, Checks checks) {
    super(shell);
    setHelpAvailable(false);
    original = controller;
    this.checks = checks;
    if (checks.isWholePlant()) {
      for (Port port : Port.values()) {
        counts.put(port, new ControllerEdits(controller).count(port).orElse(1));
      }
    }
    order = new ControllerEdits(controller).order().orElse(0);
    bounds = controller.getBounds();
    for (Gain gain : Gain.values()) {
      List<List<String>> rows = gain.written(controller);
      for (int i = 0; i < rows.size(); i++) {
        for (int j = 0; j < rows.get(i).size(); j++) {
          entries.put(new Cell(gain, i, j), rows.get(i).get(j));
        }
      }
    }
  }

  /** Carries what the user has entered over into a controller. */
  void applyTo(ControllerSpec controller) {
    var edits = new ControllerEdits(controller);
    edits.setOrder(String.valueOf(order));
    edits.setBounds(bounds.strip());
    counts.forEach((port, count) -> edits.setCount(port, String.valueOf(count)));
    direct()
        .ifPresent(
            size ->
                Arrays.stream(Gain.values())
                    .forEach(gain -> edits.setEntries(gain, rows(gain, gain.shape(order, size)))));
  }

  /** The size of DK, if it is known. */
  private Optional<Shape> direct() {
    return counts.isEmpty()
        ? checks.shapeOf(Gain.DK)
        : Optional.of(
            new Shape(
                counts.getOrDefault(Port.CONTROLS, 1), counts.getOrDefault(Port.MEASUREMENTS, 1)));
  }

  private List<List<String>> rows(Gain gain, Shape shape) {
    return IntStream.range(0, shape.rows())
        .mapToObj(
            i ->
                IntStream.range(0, shape.columns())
                    .mapToObj(j -> entries.getOrDefault(new Cell(gain, i, j), ""))
                    .toList())
        .toList();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Controller");
    setTitle("xk' = AK xk + BK y,   u = CK xk + DK y");
    setMessage(
        "An empty entry is tuned, and needs no bounds. Type a number to fix it, [0, 5] or [0, inf]"
            + " to bound it, or {start: 2} to suggest a value.");
    var area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 10).spacing(8, 10).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    new Label(area, SWT.NONE).setText("&Order:");
    Spinner orders = spinner(area, order, 0, HIGHEST_ORDER);
    new Label(area, SWT.NONE).setText("  &Bounds of free entries:");
    var range = new Text(area, SWT.BORDER);
    range.setMessage("none");
    range.setText(bounds);
    GridDataFactory.swtDefaults().hint(2 * CELL, SWT.DEFAULT).applyTo(range);
    range.addListener(
        SWT.Modify,
        event -> {
          bounds = range.getText();
          validate();
        });
    var ports = new EnumMap<Port, Spinner>(Port.class);
    counts.forEach(
        (port, count) -> {
          String indent = ports.isEmpty() ? "" : "  ";
          new Label(area, SWT.NONE)
              .setText(indent + "&" + Edits.title(ControllerEdits.attribute(port)) + ":");
          int most = checks.allOf(port).map(all -> all - 1).orElse(MOST_PORTS);
          ports.put(port, spinner(area, count, 1, most));
        });
    var scroller = new ScrolledComposite(area, SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(GRID).applyTo(scroller);
    resizeWith(orders, scroller, value -> order = value);
    ports.forEach((port, field) -> resizeWith(field, scroller, value -> counts.put(port, value)));
    fill(scroller);
    return area;
  }

  private static Spinner spinner(Composite area, int value, int least, int most) {
    var spinner = new Spinner(area, SWT.BORDER);
    spinner.setValues(value, least, Math.max(value, most), 0, 1, 1);
    return spinner;
  }

  /** Lays the entries out anew whenever a number that sizes them changes. */
  private void resizeWith(Spinner spinner, ScrolledComposite scroller, IntConsumer setter) {
    spinner.addListener(
        SWT.Modify,
        event -> {
          List<Object> before = List.of(order, direct());
          setter.accept(spinner.getSelection());
          if (!before.equals(List.of(order, direct()))) {
            scroller.getContent().dispose();
            fill(scroller);
            validate();
          }
        });
  }

  private void fill(ScrolledComposite scroller) {
    var blocks = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 8).applyTo(blocks);
    direct()
        .ifPresentOrElse(
            size ->
                (order == 0 ? List.of(Gain.DK) : List.of(Gain.values()))
                    .forEach(gain -> addBlock(blocks, gain, gain.shape(order, size))),
            () ->
                new Label(blocks, SWT.NONE)
                    .setText("Connect B2 and C2 first. They tell how many entries there are."));
    blocks.pack();
    scroller.setContent(blocks);
  }

  private void addBlock(Composite blocks, Gain gain, Shape shape) {
    var block = new Group(blocks, SWT.NONE);
    block.setText(gain.name());
    GridLayoutFactory.swtDefaults().numColumns(shape.columns()).spacing(3, 3).applyTo(block);
    for (int i = 0; i < shape.rows(); i++) {
      for (int j = 0; j < shape.columns(); j++) {
        var cell = new Cell(gain, i, j);
        var field = new Text(block, SWT.BORDER);
        String entry = entries.getOrDefault(cell, "");
        field.setMessage(Gain.FREE);
        field.setText(entry.equals(Gain.FREE) ? "" : entry);
        field.setToolTipText(gain.entryName(i, j));
        GridDataFactory.swtDefaults().hint(CELL, SWT.DEFAULT).applyTo(field);
        field.addListener(
            SWT.Modify,
            event -> {
              entries.put(cell, field.getText());
              validate();
            });
      }
    }
  }

  private void validate() {
    String fault = null;
    try {
      applyTo(EcoreUtil.copy(original));
    } catch (InputException e) {
      fault = e.getMessage();
    }
    setErrorMessage(fault);
    getButton(IDialogConstants.OK_ID).setEnabled(fault == null);
  }
}
