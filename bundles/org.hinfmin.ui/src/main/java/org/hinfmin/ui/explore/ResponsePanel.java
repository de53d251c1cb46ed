package org.hinfmin.ui.explore;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.RunOptions;
import org.hinfmin.engine.Responses;
import org.hinfmin.report.Frequencies;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.Plot;
import org.hinfmin.report.ResponseDocuments;
import org.hinfmin.report.ResponsePlots;
import org.hinfmin.report.ResponseView;
import org.hinfmin.ui.result.PlotPanel;
import org.hinfmin.ui.shared.Values;

/** The plots of an exploration, with what they rest on. */
final class ResponsePanel {
  private static final int DURATION_WIDTH = 70;

  private final Composite panel;
  private final Label answer;
  private final Label note;
  private final CTabFolder tabs;
  private final Combo channel;
  private final Combo unit;
  private final Button decibels;
  private final Text duration;
  private final Map<ResponseView, List<PlotPanel>> plots = new EnumMap<>(ResponseView.class);
  private List<Responses.Channel> channels = List.of();

  ResponsePanel(Composite parent, Runnable changed) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(5).applyTo(panel);
    answer = line(1);
    answer.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    note = line(3);
    tabs = new CTabFolder(panel, SWT.TOP);
    GridDataFactory.fillDefaults().span(5, 1).grab(true, true).applyTo(tabs);
    Arrays.stream(ResponseView.values()).forEach(this::addTab);
    tabs.setSelection(0);
    channel = new Combo(panel, SWT.READ_ONLY);
    unit = new Combo(panel, SWT.READ_ONLY);
    Arrays.stream(FrequencyUnit.values()).forEach(each -> unit.add(each.toString()));
    decibels = new Button(panel, SWT.CHECK);
    decibels.setText("dB");
    var label = new Label(panel, SWT.NONE);
    label.setText("Duration (s):");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(label);
    duration = new Text(panel, SWT.BORDER);
    duration.setToolTipText("Of the step and the impulse response; if empty, until they settle");
    GridDataFactory.swtDefaults().hint(DURATION_WIDTH, SWT.DEFAULT).applyTo(duration);
    duration.addListener(SWT.Modify, event -> changed.run());
    Stream.of(tabs, channel, unit, decibels)
        .forEach(control -> control.addListener(SWT.Selection, event -> changed.run()));
  }

  /** A label whose height stays, so that the plots do not jump. */
  private Label line(int lines) {
    var label = new Label(panel, SWT.WRAP);
    label.setText("\n".repeat(lines - 1) + "Ag");
    GridDataFactory.fillDefaults()
        .span(5, 1)
        .grab(true, false)
        .hint(0, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(label);
    label.setText("");
    return label;
  }

  private void addTab(ResponseView view) {
    var page = new Composite(tabs, SWT.NONE);
    page.setLayout(new FillLayout(SWT.VERTICAL));
    plots.put(
        view,
        IntStream.range(0, view == ResponseView.BODE ? 2 : 1)
            .mapToObj(any -> new PlotPanel(page, false))
            .toList());
    var tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(view.title());
    tab.setControl(page);
    tab.setData(view);
  }

  /** Offers a model's channels. */
  void show(Model model) {
    channels = ResponseDocuments.channels(model);
    channel.setItems(
        channels.size() > ResponseDocuments.MOST_SHOWN
            ? "the first " + ResponseDocuments.MOST_SHOWN + " channels"
            : "all channels");
    channels.forEach(each -> channel.add(ResponseDocuments.name(model, each)));
    channel.select(0);
    if (unit.getSelectionIndex() < 0) {
      unit.setText(model.options().get(RunOptions.FREQUENCY_UNIT).toString());
    }
    panel.layout();
  }

  ExploreSession.Wish wish(Map<String, Double> values, List<ExploreSession.Pin> pins) {
    ResponseView view = (ResponseView) tabs.getSelection().getData();
    channel.setEnabled(view == ResponseView.BODE || view.isOverTime());
    decibels.setEnabled(view == ResponseView.BODE || view == ResponseView.GAIN);
    duration.setEnabled(view.isOverTime());
    return new ExploreSession.Wish(
        values,
        view,
        channel.getSelectionIndex() > 0
            ? List.of(channels.get(channel.getSelectionIndex() - 1))
            : channels.stream().limit(ResponseDocuments.MOST_SHOWN).toList(),
        duration(),
        pins);
  }

  private OptionalDouble duration() {
    try {
      return DoubleStream.of(Values.parse("", duration.getText())).filter(x -> x > 0).findFirst();
    } catch (InputException halfTyped) {
      return OptionalDouble.empty();
    }
  }

  void showText(String text) {
    answer.setText("");
    note.setText(text.replace("&", "&&"));
    plots.values().forEach(panels -> panels.forEach(each -> each.showText("")));
  }

  void show(ExploreSession.Frame frame) {
    if (frame.present().isEmpty()) {
      showText(frame.message());
      return;
    }
    ResponseView view = frame.wish().view();
    FrequencyUnit chosen = FrequencyUnit.ending(unit.getText()).orElseThrow();
    Json document = frame.designs().values().iterator().next();
    answer.setText(answer(document, chosen));
    String remarks =
        view.note(document, chosen) + " " + String.join(" ", document.texts("warnings"));
    note.setText(remarks.strip().replace("&", "&&"));
    note.setToolTipText(note.getText());
    List<PlotPanel> panels = Objects.requireNonNull(plots.get(view));
    if (view.isEmpty(document)) {
      panels.forEach(each -> each.showText(""));
      return;
    }
    List<Plot> drawn = new ResponsePlots(frame.designs(), chosen, decibels.getSelection()).of(view);
    IntStream.range(0, drawn.size()).forEach(k -> panels.get(k).show(drawn.get(k)));
  }

  private static String answer(Json document, FrequencyUnit unit) {
    double norm = document.number("norm");
    String where = " at " + Frequencies.text(document.number("frequency"), unit, 5);
    if (!document.text("confirmed").equals("true")) {
      return "Peak gain about " + Numbers.rounded(norm, 4) + where + ", being confirmed ...";
    }
    return "Peak gain "
        + Numbers.rounded(norm, 7)
        + where
        + (document.text("status").equals("converged") ? ", confirmed" : ", not settled")
        + (!document.has("stable")
            ? "; stability undecided"
            : document.text("stable").equals("true") ? "; stable" : "; UNSTABLE");
  }
}
