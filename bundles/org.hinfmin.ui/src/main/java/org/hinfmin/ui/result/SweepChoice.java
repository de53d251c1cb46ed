package org.hinfmin.ui.result;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.hinfmin.engine.Sweep;

/** A row that chooses one or two parameters, and the points along each. */
public final class SweepChoice {
  private static final String NONE = "(none)";
  private static final int MOST_POINTS = 1000;

  private final Composite row;
  private final Combo first;
  private final Combo second;
  private final Spinner points;

  /** The listener hears of each change by the user. */
  public SweepChoice(Composite parent, Consumer<SweepChoice> listener) {
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(6).applyTo(row);
    first = combo("Over:");
    second = combo("and:");
    new Label(row, SWT.NONE).setText("Points:");
    points = new Spinner(row, SWT.BORDER);
    points.setValues(Sweep.usualPoints(1), 2, MOST_POINTS, 0, 1, 10);
    points.addListener(SWT.Selection, event -> listener.accept(this));
    for (Combo combo : List.of(first, second)) {
      combo.addListener(
          SWT.Selection,
          event -> {
            points.setSelection(Sweep.usualPoints(names().size()));
            listener.accept(this);
          });
    }
  }

  private Combo combo(String label) {
    new Label(row, SWT.NONE).setText(label);
    return new Combo(row, SWT.READ_ONLY);
  }

  public Control control() {
    return row;
  }

  /** Offers some parameters, with these or else the first one chosen. */
  public void offer(List<String> names, List<String> chosen) {
    first.setItems(names.toArray(String[]::new));
    second.setItems(first.getItems());
    second.add(NONE, 0);
    first.select(chosen.isEmpty() ? 0 : first.indexOf(chosen.get(0)));
    second.select(chosen.size() < 2 ? 0 : second.indexOf(chosen.get(1)));
    points.setSelection(Sweep.usualPoints(names().size()));
    row.requestLayout();
  }

  public List<String> names() {
    return Stream.of(first.getText(), second.getText())
        .filter(name -> !name.equals(NONE) && !name.isEmpty())
        .distinct()
        .toList();
  }

  public int points() {
    return points.getSelection();
  }
}
