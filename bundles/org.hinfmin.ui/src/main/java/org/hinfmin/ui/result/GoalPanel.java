package org.hinfmin.ui.result;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hinfmin.report.Json;
import org.hinfmin.report.Plot;
import org.hinfmin.report.Plots;

/** One goal at a time: its weighted gain under its limit, nominal against worst case. */
final class GoalPanel {
  private final Composite panel;
  private final Combo choice;
  private final PlotPanel plot;
  private Map<String, Plot> plots = Map.of();

  GoalPanel(Composite parent) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(panel);
    new Label(panel, SWT.NONE).setText("Goal:");
    choice = new Combo(panel, SWT.READ_ONLY);
    choice.addListener(SWT.Selection, event -> update());
    plot = new PlotPanel(panel, true);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(plot.control());
  }

  Control control() {
    return panel;
  }

  void show(Json result) {
    String before = choice.getText();
    plots = Plots.goals(result);
    choice.setItems(plots.keySet().toArray(new String[0]));
    choice.select(Math.max(0, choice.indexOf(before)));
    panel.layout();
    update();
  }

  private void update() {
    Optional.ofNullable(plots.get(choice.getText()))
        .ifPresentOrElse(plot::show, () -> plot.showText("This result has no curves of goals."));
  }
}
