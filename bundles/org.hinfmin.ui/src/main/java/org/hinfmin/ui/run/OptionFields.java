package org.hinfmin.ui.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.model.OptionText;

/**
 * A field for each option, by its type. What was typed outlasts the fields, which plug-ins change.
 */
final class OptionFields {
  private static final int WIDTH = 150;

  /** The unit of an option's value, and what it means to leave the field empty. */
  private record Hint(String unit, String empty) {}

  private static final Map<Option<?>, Hint> HINTS =
      Map.of(
          RunOptions.BAND, new Hint("as in 1Hz:2kHz, or in rad/s", "all frequencies"),
          RunOptions.FREQUENCY_UNIT, new Hint("rad/s, Hz or kHz", "rad/s"),
          RunOptions.DECAY_MARGIN, new Hint("1/s", "none"),
          RunOptions.TIME_LIMIT, new Hint("seconds", "none"));

  private final Map<String, String> fromModel;
  private final boolean plant;
  private final Map<String, String> values;
  private final Consumer<String> explain;
  private final Runnable changed;
  private final Map<String, Option<?>> shown = new LinkedHashMap<>();
  private final List<String> losses = new ArrayList<>();

  /**
   * Begins with some options set.
   *
   * @param explain takes the description of the option that has the focus
   */
  OptionFields(Model model, Options given, Consumer<String> explain, Runnable changed) {
    fromModel = model.options().asMap();
    plant = model.system().feedback().isPresent();
    values = new HashMap<>(given.asMap());
    this.explain = explain;
    this.changed = changed;
  }

  /** Whether the user has set any of these. */
  boolean setsAnyBut(List<Option<?>> usual) {
    return values.entrySet().stream()
        .anyMatch(
            set ->
                !set.getValue().isBlank()
                    && usual.stream().noneMatch(each -> each.name().equals(set.getKey())));
  }

  static GridDataFactory sized() {
    return GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).hint(WIDTH, SWT.DEFAULT);
  }

  /** Only what the user has set, so that the model file's own options apply to the rest. */
  Options options() {
    Options options = Options.DEFAULTS;
    for (Option<?> option : shown.values()) {
      String value = values.getOrDefault(option.name(), "");
      options =
          value.isBlank() ? options : options.with(option.name(), OptionText.plain(option, value));
    }
    return options;
  }

  /** A sentence for each provider that the user had chosen and that has gone. */
  List<String> losses() {
    return List.copyOf(losses);
  }

  void clear() {
    shown.clear();
    losses.clear();
  }

  void addChoice(Composite form, Option<String> kind, List<Provider> installed) {
    new Label(form, SWT.NONE).setText(kind.label() + ":");
    var combo = new Combo(form, SWT.READ_ONLY);
    combo.setItems("(" + fromModel.getOrDefault(kind.name(), "default") + ")", RunOptions.AUTO);
    installed.forEach(provider -> combo.add(provider.id()));
    String chosen = values.getOrDefault(kind.name(), "");
    if (!chosen.isEmpty() && combo.indexOf(chosen) < 0) {
      losses.add(
          "The "
              + kind.label().toLowerCase(Locale.ROOT)
              + " '"
              + chosen
              + "' is no longer installed.");
      values.remove(kind.name());
    }
    combo.select(Math.max(0, combo.indexOf(chosen)));
    combo.addListener(
        SWT.Selection, event -> set(kind, combo.getSelectionIndex() == 0 ? "" : combo.getText()));
    place(combo, kind);
    sized().applyTo(combo);
    new Label(form, SWT.NONE);
    combo.setToolTipText(
        installed.stream()
            .map(provider -> provider.id() + ": " + provider.description())
            .collect(Collectors.joining("\n")));
  }

  void add(Composite form, Option<?> option, String label) {
    if (shown.containsKey(option.name())) {
      return;
    }
    String preset = fromModel.getOrDefault(option.name(), option.defaultText());
    if (option.type() == Boolean.class) {
      addCheckBox(form, option, label, isOn(option, preset));
      return;
    }
    new Label(form, SWT.NONE).setText(label.replace("&", "&&") + ":");
    var field = new Text(form, SWT.BORDER);

    field.setText(values.getOrDefault(option.name(), ""));
    field.addListener(SWT.Modify, event -> set(option, field.getText()));
    place(field, option);
    sized().applyTo(field);
    new Label(form, SWT.NONE).setText(hint(option).replace("&", "&&"));
  }

  /** In a label, since the grey text inside a field is hard to read in a dark theme. */
  private String hint(Option<?> option) {
    Hint hint = HINTS.getOrDefault(option, new Hint("", option.defaultText()));
    return (hint.unit.isEmpty() ? "" : hint.unit + "; ")
        + "if empty, "
        + Optional.ofNullable(fromModel.get(option.name()))
            .map(preset -> preset + " from the model")
            .orElse(hint.empty);
  }

  private void addCheckBox(Composite form, Option<?> option, String label, boolean preset) {
    var box = new Button(form, SWT.CHECK);
    boolean forced = plant && option.equals(RunOptions.REQUIRE_STABLE);
    String value = values.getOrDefault(option.name(), "");
    box.setText(label.replace("&", "&&") + (forced ? " (always, for a plant)" : ""));
    box.setSelection(forced || (value.isEmpty() ? preset : isOn(option, value)));
    box.setEnabled(!forced);
    box.addListener(
        SWT.Selection,
        event ->
            set(option, box.getSelection() == preset ? "" : String.valueOf(box.getSelection())));
    place(box, option);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(box);
  }

  private static boolean isOn(Option<?> option, String text) {
    try {
      return option.parse(text).equals(true);
    } catch (InputException e) {
      return false;
    }
  }

  private void place(Control field, Option<?> option) {
    shown.put(option.name(), option);
    field.setToolTipText(option.description());
    field.addListener(SWT.FocusIn, event -> explain.accept(option.description()));
  }

  private void set(Option<?> option, String value) {
    values.put(option.name(), value);
    changed.run();
  }
}
