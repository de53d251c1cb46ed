package org.hinfmin.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hinfmin.api.Band;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Formula;

/**
 * Options as people type them. The ends of a band may be constant expressions, which only a model's
 * reader can evaluate.
 */
public final class OptionText {
  private static final Pattern PLAIN = Pattern.compile("(?i)|inf|[-+]?[\\d.]+(e[-+]?\\d+)?");

  private OptionText() {}

  /** All options that a run with these providers may be given. */
  public static List<Option<?>> settable(List<Provider> providers) {
    var options = new ArrayList<Option<?>>(RunOptions.FOR_MINIMIZATION);
    options.addAll(RunOptions.FOR_NORM);
    providers.forEach(provider -> options.addAll(provider.options()));
    return options;
  }

  /** The text in the form that the option itself reads, or an {@link InputException}. */
  public static String plain(Option<?> option, String text) {
    String plain =
        option.type() == Band.class
            ? Arrays.stream(text.split(":", -1))
                .map(end -> plainEnd(end.strip(), text))
                .collect(Collectors.joining(":"))
            : text;
    Object unused = option.parse(plain);
    return plain;
  }

  private static String plainEnd(String end, String band) {
    int cut =
        end.length() - FrequencyUnit.ending(end).map(unit -> unit.toString().length()).orElse(0);
    String number = end.substring(0, cut).strip();
    try {
      return PLAIN.matcher(number).matches()
          ? end
          : Formula.number(Equation.constant(number)).text() + end.substring(cut);
    } catch (InputException e) {
      throw new InputException(
          "option 'band' cannot be '"
              + Equation.abbreviate(band)
              + "': "
              + e.getMessage()
              + " A band is LOW:HIGH, such as 0:100, 2*pi:inf or 1Hz:2kHz.",
          e);
    }
  }

  /** A warning if results are shown in Hz, but the band's bare numbers count in rad/s. */
  public static Optional<String> doubt(Options options) {
    String text = options.asMap().getOrDefault(RunOptions.BAND.name(), "");
    FrequencyUnit unit = options.get(RunOptions.FREQUENCY_UNIT);
    boolean bare =
        Arrays.stream(text.split(":", -1))
            .noneMatch(end -> FrequencyUnit.ending(end.strip()).isPresent());
    return bare
            && unit != FrequencyUnit.RADIANS_PER_SECOND
            && !options.get(RunOptions.BAND).equals(Band.ALL)
        ? Optional.of(
            "The band "
                + text
                + " has no unit, so it is in rad/s. For "
                + unit
                + ", write that after each end.")
        : Optional.empty();
  }
}
