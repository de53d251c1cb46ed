package org.hinfmin.ui.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.hinfmin.engine.Sweep;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.Plots;
import org.hinfmin.ui.run.RunView;
import org.hinfmin.ui.shared.Actions;

/** Chooses one or two parameters, and shows their stored sweep or starts one. */
final class SweepPanel {
  private static final String NONE = "(none)";
  private static final int MOST_POINTS = 1000;

  private final Composite panel;
  private final Combo first;
  private final Combo second;
  private final Spinner points;
  private final Button start;
  private final Label basis;
  private final PlotPanel plot;
  private Json result = Json.of();

  SweepPanel(Composite parent, Supplier<IFile> file) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(7).applyTo(panel);
    first = combo("Over:");
    second = combo("and:");
    new Label(panel, SWT.NONE).setText("Points:");
    points = new Spinner(panel, SWT.BORDER);
    points.setValues(Sweep.usualPoints(1), 2, MOST_POINTS, 0, 1, 10);
    start =
        Actions.button(
            panel,
            "Start Sweep",
            () -> RunView.start(new SweepJob(file.get(), chosen(), points.getSelection())));
    basis = new Label(panel, SWT.NONE);
    GridDataFactory.fillDefaults().span(7, 1).grab(true, false).hint(0, SWT.DEFAULT).applyTo(basis);
    plot = new PlotPanel(panel, true);
    GridDataFactory.fillDefaults().span(7, 1).grab(true, true).applyTo(plot.control());
  }

  /** What a sweep's values rest on, and what a missing one means. */
  private static String basis(Json sweep) {
    String source =
        sweep.has("error")
            ? "From a reduced model, within about "
                + Numbers.rounded(sweep.number("error"), 1)
                + " of the full system at "
                + Numbers.counted((int) sweep.number("tests"), "test point")
                + "."
            : "From the full system.";
    return Arrays.stream(sweep.numbers("norms")).allMatch(Double::isFinite)
        ? source
        : source + " Points left out are unstable, undefined or were not reached.";
  }

  Control control() {
    return panel;
  }

  void show(Json shown) {
    result = shown;
    Json ranges = result.object("ranges");
    String[] free =
        ranges.keys().stream()
            .filter(name -> width(name) > 0 && Double.isFinite(width(name)))
            .toArray(String[]::new);
    first.setItems(free);
    second.setItems(free);
    second.add(NONE, 0);
    List<String> latest =
        result.objects(SweepJob.SWEEPS).stream().findFirst().map(SweepJob::names).orElse(List.of());
    first.select(latest.isEmpty() ? 0 : first.indexOf(latest.get(0)));
    second.select(latest.size() < 2 ? 0 : second.indexOf(latest.get(1)));
    start.setEnabled(free.length > 0);
    panel.layout();
    update();
  }

  private double width(String name) {
    Json range = result.object("ranges").object(name);
    return range.number("max") - range.number("min");
  }

  /** What stands in the place of a sweep that has not been made. */
  private String hint() {
    boolean unbounded =
        result.object("ranges").keys().stream().anyMatch(name -> Double.isInfinite(width(name)));
    String cure = "To sweep a gain, give it finite bounds in the controller and run again.";
    if (!start.isEnabled()) {
      return unbounded ? cure : "This model has no free parameter.";
    }
    return "A sweep computes the peak gain over the range. Other parameters stay at the optimum."
        + (unbounded ? " " + cure : "");
  }

  private Combo combo(String label) {
    new Label(panel, SWT.NONE).setText(label);
    var combo = new Combo(panel, SWT.READ_ONLY);
    combo.addListener(SWT.Selection, event -> update());
    return combo;
  }

  private List<String> chosen() {
    return Stream.of(first.getText(), second.getText())
        .filter(name -> !name.equals(NONE))
        .distinct()
        .toList();
  }

  private void update() {
    Optional<Json> stored =
        result.objects(SweepJob.SWEEPS).stream()
            .filter(sweep -> SweepJob.names(sweep).equals(chosen()))
            .findFirst();
    points.setSelection(
        stored
            .map(sweep -> sweep.objects("axes").get(0).numbers("values").length)
            .orElse(Sweep.usualPoints(chosen().size())));
    basis.setText(stored.map(SweepPanel::basis).orElse(""));
    stored.ifPresentOrElse(
        sweep -> plot.show(Plots.sweep(sweep, result)), () -> plot.showText(hint()));
  }
}
