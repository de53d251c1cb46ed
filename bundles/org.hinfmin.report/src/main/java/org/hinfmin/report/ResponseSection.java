package org.hinfmin.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.engine.Responses;

/** The part of a report that shows each channel over frequency and over time. */
public final class ResponseSection {
  private static final int PLOT_HEIGHT = 300;

  /** The responses, or the reason why there are none. */
  private final Json document;

  private final String obstacle;

  private ResponseSection(Json document, String obstacle) {
    this.document = document;
    this.obstacle = obstacle;
  }

  public static ResponseSection without(String reason) {
    return new ResponseSection(Json.of(), reason);
  }

  /** Confirms a point of an exploration. The rest of a report is worth having if that fails. */
  public static ResponseSection of(
      Model model, Options options, Supplier<Optional<Responses>> confirmed) {
    try {
      return confirmed
          .get()
          .map(each -> new ResponseDocuments(model, each).whole(options, OptionalDouble.empty()))
          .map(whole -> new ResponseSection(whole, ""))
          .orElseGet(() -> without("The run was stopped before these were computed."));
    } catch (InputException e) {
      return without("These are left out: " + e.getMessage());
    }
  }

  Html html(Json result) {
    if (!obstacle.isEmpty() || document.keys().isEmpty()) {
      return obstacle.isEmpty() ? Html.NOTHING : Html.of("p.note", obstacle);
    }
    FrequencyUnit unit = Frequencies.unitOf(result);
    var plots = new ResponsePlots(Map.of("", document), unit, true);
    var parts = new ArrayList<Html>();
    if (!result.object("nominal").keys().isEmpty()) {
      parts.add(Html.of("p.note", "The uncertain parameters have their nominal values."));
    }
    if (result.number("inputs") * result.number("outputs") > ResponseDocuments.MOST_SHOWN) {
      parts.add(
          Html.of("p.note", "The first " + ResponseDocuments.MOST_SHOWN + " channels are shown."));
    }
    for (ResponseView view : EnumSet.range(ResponseView.BODE, ResponseView.IMPULSE)) {
      parts.add(Html.of("h3", view.title()));
      parts.add(Html.of("p.note", view.note(document, unit)));
      if (!view.isEmpty(document) && Fonts.obstacle().isEmpty()) {
        plots
            .of(view)
            .forEach(plot -> parts.add(HtmlReport.figure(() -> plot, PLOT_HEIGHT, view.title())));
      }
    }
    return Html.joined(parts);
  }
}
