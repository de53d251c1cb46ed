package org.hinfmin.ui.explore;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.report.Numbers;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Values;

/** One parameter's slider, with a field for its value. */
final class ParameterSlider {
  private static final int STEPS = 1000;

  /** As many as the steps can tell apart. */
  private static final int DIGITS = 4;

  private static final int SHOWN_DIGITS = 7;
  private static final int FIELD_WIDTH = 90;

  private final Parameter parameter;
  private final List<Double> listed;
  private final Label name;
  private final Scale scale;
  private final Text field;
  private final Runnable changed;
  private double value;
  private double low;
  private double high;

  /** Adds two rows of two columns. */
  ParameterSlider(Composite parent, Parameter parameter, double start, Runnable changed) {
    this.parameter = parameter;
    this.changed = changed;
    listed = parameter.values().stream().sorted().toList();
    name = new Label(parent, SWT.NONE);
    name.setText(
        (parameter.name()
                + (parameter.unit().isEmpty() ? "" : " [" + parameter.unit() + "]")
                + (parameter.isUncertain() ? " (uncertain)" : ""))
            .replace("&", "&&"));
    GridDataFactory.swtDefaults().grab(true, false).applyTo(name);
    field = new Text(parent, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
    scale = new Scale(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(scale);
    scale.setMaximum(listed.isEmpty() ? STEPS : listed.size() - 1);
    scale.setIncrement(Math.max(1, scale.getMaximum() / 100));
    scale.setPageIncrement(Math.max(1, scale.getMaximum() / 10));
    scale.addListener(SWT.Selection, event -> slide());
    field.addListener(SWT.DefaultSelection, event -> type());
    field.addListener(SWT.FocusOut, event -> type());
    set(start);
  }

  double value() {
    return value;
  }

  /** A gain without bounds slides around its value, and a little past 0. */
  void set(double wanted) {
    value = wanted;
    double size = wanted == 0 ? 1 : 1.5 * Math.abs(wanted);
    low = Double.isFinite(parameter.min()) ? parameter.min() : wanted - size;
    high = Double.isFinite(parameter.max()) ? parameter.max() : wanted + size;
    double share =
        parameter.isLogarithmic()
            ? Math.log(wanted / low) / Math.log(high / low)
            : (wanted - low) / (high - low);
    scale.setSelection(
        listed.isEmpty()
            ? (int) Math.round(STEPS * share)
            : (int) listed.stream().filter(each -> each < wanted).count());
    name.setToolTipText(Numbers.rounded(low, DIGITS) + " to " + Numbers.rounded(high, DIGITS));
    field.setText(Numbers.rounded(value, SHOWN_DIGITS));
  }

  private void slide() {
    double share = (double) scale.getSelection() / STEPS;
    double exact =
        parameter.isLogarithmic() ? low * Math.pow(high / low, share) : low + share * (high - low);
    double narrowness = Math.max(0, Math.log10(Math.abs(exact) / (high - low)));
    double round = Double.parseDouble(Numbers.rounded(exact, DIGITS + (int) narrowness));
    value =
        listed.isEmpty() ? Math.max(low, Math.min(high, round)) : listed.get(scale.getSelection());
    field.setText(Numbers.rounded(value, SHOWN_DIGITS));
    changed.run();
  }

  /** A text that is no number gives way to the value that is drawn. */
  private void type() {
    if (!field.getText().equals(Numbers.rounded(value, SHOWN_DIGITS))) {
      try {
        set(Values.parse(parameter.name(), field.getText()));
        changed.run();
      } catch (InputException e) {
        set(value);
        Parts.report(e);
      }
    }
  }
}
