package org.hinfmin.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Responses;
import org.hinfmin.engine.Result;
import org.hinfmin.model.FeedbackLoop;

/** Turns some channels of a system's responses into JSON, and says what they rest on. */
public record ResponseDocuments(
    Model model, Responses responses, List<Responses.Channel> channels) {
  /** A plot has so many colours. */
  public static final int MOST_SHOWN = 8;

  /** A smaller relative error cannot be seen in a plot. */
  private static final double VISIBLE = 1e-3;

  /** With the first channels, as many as a plot can tell apart. */
  public ResponseDocuments(Model model, Responses responses) {
    this(model, responses, channels(model).stream().limit(MOST_SHOWN).toList());
  }

  /** All channels, output by output for each input. */
  public static List<Responses.Channel> channels(Model model) {
    int outputs = model.system().outputs();
    return IntStream.range(0, outputs * model.system().inputs())
        .mapToObj(k -> new Responses.Channel(k % outputs, k / outputs))
        .toList();
  }

  /** As in "u1 to y2", or in a loop "KS". */
  public static String name(Model model, Responses.Channel channel) {
    ParametricSystem system = model.system();
    if (!model.equations().containsKey(FeedbackLoop.SECTION + ".plant")) {
      return "u" + (channel.input() + 1) + " to y" + (channel.output() + 1);
    }
    int[] starts = {0, system.inputs(), system.outputs() - system.inputs()};
    int signal = channel.output() < starts[1] ? 0 : channel.output() < starts[2] ? 1 : 2;
    return FeedbackLoop.SIGNALS.get(signal)
        + (system.outputs() == starts.length
            ? ""
            : "(" + (channel.output() - starts[signal] + 1) + ", " + (channel.input() + 1) + ")");
  }

  /** The responses over frequency. */
  public Json overFrequency(Options options) {
    Optional<Result> norm = responses.norm();
    Responses.Source source = responses.source();
    return Documents.versioned(
        "model", model.name(),
        "parameters", responses.parameters(),
        "confirmed", norm.isPresent(),
        "norm", norm.map(Result::norm).orElse(responses.peak().gain()),
        "frequency", norm.map(Result::frequency).orElse(responses.peak().frequency()),
        "stable", norm.map(result -> result.stability().stable()),
        "status", norm.map(result -> result.status().key()),
        "warnings",
            Stream.concat(
                    model.warnings().stream(),
                    norm.stream().flatMap(result -> result.warnings().stream()))
                .toList(),
        "source",
            Json.of(
                "order", source.order(),
                "reduced", source.reduced(),
                "error", Optional.of(source.error()).filter(error -> !error.isNaN()),
                "tests", source.tests()),
        "frequencies", responses.frequencies(),
        "gains", responses.gains().entrySet().stream().map(this::gain).toList(),
        "channels", channels.stream().map(this::channel).toList(),
        "options", options.asMap());
  }

  private Json gain(Map.Entry<String, List<Double>> gain) {
    return Json.of(
        "name", gain.getKey(),
        "values", gain.getValue(),
        "at_most",
            model.system().goals().stream()
                .filter(goal -> goal.name().equals(gain.getKey()))
                .map(Goal::atMost)
                .findFirst());
  }

  private Json channel(Responses.Channel channel) {
    List<Complex> values = responses.values(channel);
    return Json.of(
        "name", name(model, channel),
        "output", channel.output() + 1,
        "input", channel.input() + 1,
        "real", values.stream().map(Complex::re).toList(),
        "imaginary", values.stream().map(Complex::im).toList());
  }

  /** Adds the poles to that document. */
  public Json withPoles(Json document) {
    return document.with(
        "poles",
        responses.poles().stream()
            .map(pole -> Json.of("real", pole.real(), "imaginary", pole.imaginary()))
            .toList(),
        "poles_note",
        polesNote());
  }

  private String polesNote() {
    ParametricSystem system = model.system();
    if (system.dependsOnS() || system.hasNegativeFrequencies()) {
      return "Poles are not listed for a complex system, or for one with s in its equations.";
    }
    String plane = system.sampleTime().isPresent() ? " Each z is shown as log z / T." : "";
    if (!responses.source().reduced()) {
      return "All poles of the full system." + plane;
    }
    return (responses.norm().isPresent() && system.isRealPencil()
            ? "The slowest poles of the full system."
            : "The poles of the reduced model, of which some may be false.")
        + plane;
  }

  /** Adds the responses over time to that document. */
  public Json withTransients(Json document, OptionalDouble duration) {
    Responses.Transients found = responses.transients(channels, duration);
    return document.with(
        "transients",
        Json.of(
            "times", found.times(),
            "steps", found.steps(),
            "impulses", found.impulses(),
            "sample_time", model.system().sampleTime(),
            "bandwidth", Optional.of(found.bandwidth()).filter(Double::isFinite),
            "obstacle", Optional.of(found.obstacle()).filter(text -> !text.isEmpty())));
  }

  /** The document with all its parts. */
  public Json whole(Options options, OptionalDouble duration) {
    return withTransients(withPoles(overFrequency(options)), duration);
  }

  /** What a document's curves come from, and how that was checked. */
  public static String basis(Json document, FrequencyUnit unit) {
    Json source = document.object("source");
    if (!source.text("reduced").equals("true")) {
      return source.number("error") > VISIBLE
          ? "From the full system, but rounding may move a channel by "
              + Numbers.roundedUp(source.number("error"), 1)
              + ", relatively."
          : "From the full system.";
    }
    String origin = "From a reduced model of order " + source.text("order");
    double[] frequencies = document.numbers("frequencies");
    return !source.has("error")
        ? origin + ", not yet tested at these values."
        : origin
            + ". At "
            + source.text("tests")
            + " test frequencies up to "
            + Frequencies.text(frequencies[frequencies.length - 1], unit, 3)
            + ", each channel was within "
            + Numbers.roundedUp(source.number("error"), 1)
            + " of the full system, relatively.";
  }
}
