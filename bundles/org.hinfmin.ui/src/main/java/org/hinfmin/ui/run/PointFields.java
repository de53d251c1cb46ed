package org.hinfmin.ui.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.report.Numbers;
import org.hinfmin.ui.result.SweepChoice;
import org.hinfmin.ui.shared.Values;

/** The values at which a run computes, and what it sweeps or how many modes it lists. */
final class PointFields {
  private static final int MODES = 10;
  private static final int MOST_MODES = 200;

  private final RunKind kind;
  private final List<Parameter> parameters;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Runnable changed;
  private List<String> swept = List.of();
  private int count = MODES;

  /** Begins with some values, and leaves uncertain parameters to the search for the worst case. */
  PointFields(RunKind kind, ParametricSystem system, Map<String, Double> start, Runnable changed) {
    this.kind = kind;
    this.changed = changed;
    parameters = system.parameters();
    parameters.stream()
        .filter(each -> kind != RunKind.MINIMIZE && !each.isUncertain() && each.min() < each.max())
        .forEach(
            each ->
                texts.put(each.name(), Numbers.rounded(start.getOrDefault(each.name(), 0.0), 10)));
  }

  /** Fills rows of three columns. */
  void addTo(Composite form) {
    if (kind == RunKind.SWEEP) {
      var choice = new SweepChoice(form, this::choose);
      GridDataFactory.fillDefaults().span(3, 1).applyTo(choice.control());
      choice.offer(
          parameters.stream()
              .filter(each -> each.isBounded() && each.min() < each.max())
              .map(Parameter::name)
              .toList(),
          swept);
      choose(choice);
    }
    if (kind == RunKind.MODES) {
      new Label(form, SWT.NONE).setText("Modes:");
      var spinner = new Spinner(form, SWT.BORDER);
      spinner.setValues(count, 1, MOST_MODES, 0, 1, MODES);
      spinner.addListener(SWT.Modify, event -> count = spinner.getSelection());
      new Label(form, SWT.NONE).setText("from the slowest on");
    }
    parameters.stream()
        .filter(each -> texts.containsKey(each.name()))
        .forEach(each -> add(form, each));
  }

  private void choose(SweepChoice choice) {
    swept = choice.names();
    count = choice.points();
    changed.run();
  }

  private void add(Composite form, Parameter parameter) {
    new Label(form, SWT.NONE).setText(parameter.name() + ":");
    var field = new Text(form, SWT.BORDER);
    field.setText(texts.get(parameter.name()));
    field.addListener(
        SWT.Modify,
        event -> {
          texts.put(parameter.name(), field.getText());
          changed.run();
        });
    OptionFields.sized().applyTo(field);
    String range =
        parameter.isBounded()
            ? Numbers.rounded(parameter.min(), 6) + " to " + Numbers.rounded(parameter.max(), 6)
            : "";
    new Label(form, SWT.NONE).setText((range + " " + parameter.unit()).strip().replace("&", "&&"));
  }

  /** Throws an {@link InputException} while a field is faulty. */
  RunRequest request(Options options) {
    if (kind == RunKind.SWEEP && swept.isEmpty()) {
      throw new InputException(
          "No parameter has a finite range. Give one two bounds in the model.");
    }
    var values = new LinkedHashMap<String, Double>();
    texts.forEach((name, text) -> values.put(name, Values.parse(name, text)));
    return new RunRequest(kind, options, values, swept, count);
  }
}
