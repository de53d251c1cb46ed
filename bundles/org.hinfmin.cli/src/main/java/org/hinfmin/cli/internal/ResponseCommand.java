package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Option;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Responses;
import org.hinfmin.report.Frequencies;
import org.hinfmin.report.Json;
import org.hinfmin.report.Plot;
import org.hinfmin.report.ResponseDocuments;
import org.hinfmin.report.ResponsePlots;
import org.hinfmin.report.ResponseView;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code hinfmin response MODEL [--show VIEW]}. */
final class ResponseCommand extends ModelCommand {
  private static final String SHOW = "--show";
  private static final String INPUT = "--from";
  private static final String OUTPUT = "--to";
  private static final String DECIBELS = "--db";
  private static final String DURATION = "--duration";

  ResponseCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "response";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Print magnitude and phase, poles, or step or impulse responses as CSV.");
    spec.addOption(Command.option(SHOW, "VIEW", "One of " + views() + ". Default: bode."));
    spec.addOption(Invocation.atOption());
    spec.addOption(Command.option(INPUT, "N", "Only from this input, counted from 1."));
    spec.addOption(Command.option(OUTPUT, "N", "Only to this output."));
    spec.addOption(OptionSpec.builder(DECIBELS).description("Give magnitudes in dB.").build());
    spec.addOption(
        Command.option(DURATION, "SECONDS", "Of a response over time. Default: until it settles."));
    spec.addOption(Invocation.plotOption("Also plot it."));
    describeRun(spec, false);
  }

  private static String views() {
    return Arrays.stream(ResponseView.values())
        .map(ResponseView::key)
        .collect(Collectors.joining(", "));
  }

  @Override
  Status run(Invocation call) {
    ResponseView view = view(call.arguments().matchedOptionValue(SHOW, ResponseView.BODE.key()));
    Optional<Path> plot = call.plotTarget();
    List<Responses.Channel> channels = channels(call);
    if (plot.isPresent()
        && channels.size() > ResponseDocuments.MOST_SHOWN
        && view != ResponseView.GAIN
        && view != ResponseView.POLES) {
      throw new InputException(
          "a plot shows at most "
              + ResponseDocuments.MOST_SHOWN
              + " channels, not "
              + channels.size()
              + ". Choose some with "
              + INPUT
              + " and "
              + OUTPUT
              + ".");
    }
    OptionalDouble duration = duration(call);
    Map<String, Double> values = call.values();
    Responses responses =
        call.compute(
                progress ->
                    engine.explore(call.model().system(), call.options(), progress).confirm(values))
            .orElse(null);
    if (responses == null) {
      call.terminal().fail("stopped before the responses were computed.");
      return Status.CANCELLED;
    }
    Json document =
        view.document(
            new ResponseDocuments(call.model(), responses, channels), call.options(), duration);
    FrequencyUnit unit = Frequencies.unitOf(document);
    if (view.isEmpty(document)) {
      throw new InputException(
              view.note(document, unit) + " Choose another view with " + SHOW + ".")
          .at(call.path().toString());
    }
    var plots =
        new ResponsePlots(Map.of("", document), unit, call.arguments().hasMatchedOption(DECIBELS));
    call.terminal().out().print(call.wantsJson() ? document : plots.csv(view));
    if (!call.wantsJson()) {
      call.terminal().err().println(view.note(document, unit));
    }
    document.texts("warnings").forEach(call.terminal()::warn);
    plot.ifPresent(file -> Plot.writePng(plots.of(view), file));
    return responses.norm().orElseThrow().status();
  }

  private static ResponseView view(String key) {
    return Arrays.stream(ResponseView.values())
        .filter(view -> view.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(SHOW + " " + key + " is no view. Give one of " + views() + "."));
  }

  private static OptionalDouble duration(Invocation call) {
    String text = call.arguments().matchedOptionValue(DURATION, "");
    return text.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Option.number("duration", "Duration", "", "1", 1e-30, 1e30).parse(text));
  }

  private static List<Responses.Channel> channels(Invocation call) {
    IntPredicate input = port(call, INPUT, call.model().system().inputs());
    IntPredicate output = port(call, OUTPUT, call.model().system().outputs());
    return ResponseDocuments.channels(call.model()).stream()
        .filter(channel -> input.test(channel.input()) && output.test(channel.output()))
        .toList();
  }

  private static IntPredicate port(Invocation call, String option, int count) {
    String text = call.arguments().matchedOptionValue(option, "");
    if (text.isEmpty()) {
      return any -> true;
    }
    int number = Option.integer(option.substring(2), "Port", "", 1, 1).parse(text);
    if (number > count) {
      throw new InputException(
          option
              + " "
              + number
              + " is none of "
              + call.path()
              + ". Give one from 1 to "
              + count
              + ".");
    }
    return port -> port == number - 1;
  }
}
