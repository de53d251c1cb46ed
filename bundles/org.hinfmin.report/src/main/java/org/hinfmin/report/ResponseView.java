package org.hinfmin.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.Options;

/** The ways of looking at a document of {@link ResponseDocuments}. */
public enum ResponseView {
  GAIN("Gain"),
  BODE("Magnitude and phase"),
  POLES("Poles"),
  STEP("Step response"),
  IMPULSE("Impulse response");

  private final String title;

  ResponseView(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** What the command line calls it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isOverTime() {
    return this == STEP || this == IMPULSE;
  }

  /** A document with the parts that this view needs. */
  public Json document(ResponseDocuments documents, Options options, OptionalDouble duration) {
    Json document = documents.overFrequency(options);
    return isOverTime()
        ? documents.withTransients(document, duration)
        : this == POLES ? documents.withPoles(document) : document;
  }

  /** Whether a document has nothing to show here. Its note then says why. */
  public boolean isEmpty(Json document) {
    return isOverTime()
        ? document.object("transients").has("obstacle")
        : this == POLES && document.objects("poles").isEmpty();
  }

  /** What the view rests on. */
  public String note(Json document, FrequencyUnit unit) {
    Json transients = document.object("transients");
    if (this == POLES || isEmpty(document)) {
      return this == POLES ? document.text("poles_note") : transients.text("obstacle");
    }
    String basis = ResponseDocuments.basis(document, unit);
    if (!isOverTime() || transients.has("sample_time")) {
      return basis;
    }
    boolean gaps =
        samples(document).stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    return basis
        + " Motion above "
        + Frequencies.text(transients.number("bandwidth"), unit, 2)
        + " is averaged out."
        + (gaps ? " Gaps are at jumps, or where the motion is about that fast." : "");
  }

  /** Each channel's response over time. */
  List<double[]> samples(Json document) {
    return document.object("transients").rows(this == STEP ? "steps" : "impulses");
  }
}
