package org.hinfmin.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hinfmin.api.FrequencyUnit;

/** The modes of a document as rows of text, under a row of headings. */
public final class ModeTable {
  private ModeTable() {}

  public static List<List<String>> of(Json document) {
    FrequencyUnit unit = Frequencies.unitOf(document);
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("mode", "frequency (" + unit + ")", "damping ratio", "share of the peak"));
    for (Json mode : document.objects("modes")) {
      rows.add(
          List.of(
              String.valueOf(rows.size()),
              Frequencies.number(mode.number("frequency"), unit, 7),
              Numbers.rounded(mode.number("damping_ratio"), 4),
              mode.has("share")
                  ? String.format(
                      Locale.ROOT, "%5.1f%%", Math.rint(1000 * mode.number("share")) / 10 + 0.0)
                  : "-"));
    }
    return rows;
  }
}
