package org.hinfmin.ui.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hinfmin.report.Json;
import org.hinfmin.report.Plots;
import org.hinfmin.report.Summary;
import org.hinfmin.ui.run.RunView;
import org.hinfmin.ui.shared.Actions;

/** Chooses one or two parameters, and shows their stored sweep or starts one. */
final class SweepPanel {

  private final Composite panel;
  private final SweepChoice choice;
  private final Button start;
  private final Label basis;
  private final PlotPanel plot;
  private Json result = Json.of();

  SweepPanel(Composite parent, Supplier<IFile> file) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(panel);
    choice = new SweepChoice(panel, any -> update());
    start =
        Actions.button(
            panel,
            "Start Sweep",
            () -> RunView.start(new SweepJob(file, choice.names(), choice.points())));
    basis = new Label(panel, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(0, SWT.DEFAULT).applyTo(basis);
    plot = new PlotPanel(panel, true);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(plot.control());
  }

  Control control() {
    return panel;
  }

  void show(Json shown) {
    result = shown;
    Json ranges = result.object("ranges");
    List<String> free =
        ranges.keys().stream()
            .filter(name -> width(name) > 0 && Double.isFinite(width(name)))
            .toList();
    List<String> latest =
        result.objects(Sweeps.KEY).stream().findFirst().map(Sweeps::names).orElse(List.of());
    choice.offer(free, latest);
    start.setEnabled(!free.isEmpty());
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
    return "A sweep computes the peak gain over the range. Other parameters keep this result's"
        + " values."
        + (unbounded ? " " + cure : "");
  }

  private void update() {
    Optional<Json> stored =
        result.objects(Sweeps.KEY).stream()
            .filter(sweep -> Sweeps.names(sweep).equals(choice.names()))
            .findFirst();

    basis.setText(stored.map(Summary::sweepBasis).orElse(""));
    stored.ifPresentOrElse(
        sweep -> plot.show(Plots.sweep(sweep, result)), () -> plot.showText(hint()));
  }
}
