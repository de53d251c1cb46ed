package org.hinfmin.ui.explore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.hinfmin.api.Model;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Responses;
import org.hinfmin.engine.Result;
import org.hinfmin.report.Numbers;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.Tables;

/** The sliders, and the designs that have been pinned. */
final class DesignPanel {
  /** More would make the tab slow to open, and nobody tunes so many by hand. */
  private static final int MOST_SLIDERS = 200;

  private static final int PINS_HEIGHT = 80;
  private static final int DIGITS = 5;

  private final Composite panel;
  private final ScrolledComposite scroller;
  private final Table table;
  private final Button pin;
  private final Button unpin;
  private final Runnable changed;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Map<String, ParameterSlider> sliders = new LinkedHashMap<>();
  private final List<ExploreSession.Pin> pins = new ArrayList<>();
  private Optional<ExploreSession.Pin> candidate = Optional.empty();
  private int pinned;

  DesignPanel(Composite parent, Runnable changed, Runnable store) {
    this.changed = changed;
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(panel);
    scroller = new ScrolledComposite(panel, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(0, 0).applyTo(scroller);
    table = Tables.create(panel, SWT.BORDER, List.of("Pinned", "Peak gain", "Now"));
    table.setToolTipText("Double-click a design to go back to it");
    GridDataFactory.fillDefaults().span(3, 1).hint(0, PINS_HEIGHT).applyTo(table);
    table.addListener(
        SWT.DefaultSelection,
        event -> set(pins.get(table.getSelectionIndex()).responses().parameters()));
    pin = Actions.button(panel, "Pin", this::pin);
    pin.setToolTipText("Keep this design in the plots, to compare others with it");
    unpin = Actions.button(panel, "Unpin", this::unpin);
    Actions.button(panel, "Store Result", store)
        .setToolTipText("Evaluate this design, and store it as a result");
    pin.setEnabled(false);
    unpin.setEnabled(false);
  }

  /** Makes the sliders. Pins outlast a change of the model, unless its ports have changed. */
  void show(ParametricSystem system, Map<String, Double> start) {
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    var rows = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 2).applyTo(rows);
    sliders.clear();
    values.clear();
    for (Parameter each : system.parameters()) {
      boolean fixed = each.min() == each.max();
      double value = fixed ? each.min() : Objects.requireNonNull(start.get(each.name()));
      values.put(each.name(), value);
      if (!fixed && sliders.size() < MOST_SLIDERS) {
        sliders.put(each.name(), new ParameterSlider(rows, each, value, changed));
      }
    }
    if (sliders.isEmpty()) {
      new Label(rows, SWT.NONE).setText("The model has no parameter to move.");
    }
    scroller.setContent(rows);
    scroller.setMinHeight(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    pins.removeIf(
        each ->
            each.model().system().inputs() != system.inputs()
                || each.model().system().outputs() != system.outputs());
  }

  Map<String, Double> values() {
    sliders.forEach((name, slider) -> values.put(name, slider.value()));
    return Map.copyOf(values);
  }

  void set(Map<String, Double> wanted) {
    sliders.forEach((name, slider) -> slider.set(wanted.getOrDefault(name, slider.value())));
    changed.run();
  }

  List<ExploreSession.Pin> pins() {
    return List.copyOf(pins);
  }

  /** Compares the pins with the present responses, which can be pinned once they are confirmed. */
  void update(Model model, Optional<Responses> present) {
    candidate =
        present
            .filter(each -> each.norm().isPresent())
            .filter(each -> pins.stream().noneMatch(known -> known.responses().equals(each)))
            .map(each -> new ExploreSession.Pin("design " + (pinned + 1), model, each));
    pin.setEnabled(candidate.isPresent());
    unpin.setEnabled(!pins.isEmpty());
    table.setItemCount(pins.size());
    for (int k = 0; k < pins.size(); k++) {
      double before = peak(pins.get(k).responses());
      double change = 100 * (present.map(DesignPanel::peak).orElse(Double.NaN) / before - 1);
      table
          .getItem(k)
          .setText(
              new String[] {
                pins.get(k).name(),
                Numbers.rounded(before, DIGITS),
                Double.isFinite(change) ? String.format(Locale.ROOT, "%+.1f%%", change) : ""
              });
    }
    Tables.fit(table);
  }

  private static double peak(Responses responses) {
    return responses.norm().map(Result::norm).orElse(responses.peak().gain());
  }

  private void pin() {
    candidate.ifPresent(pins::add);
    candidate = Optional.empty();
    pinned++;
    changed.run();
  }

  private void unpin() {
    pins.remove(table.getSelectionIndex() < 0 ? pins.size() - 1 : table.getSelectionIndex());
    table.setItemCount(pins.size());
    unpin.setEnabled(!pins.isEmpty());
    changed.run();
  }
}
