package org.hinfmin.model.internal;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.Band;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.model.OptionText;

/** Reads the options that a model or a study sets. */
final class OptionEntries {
  private OptionEntries() {}

  static Options read(YamlValue section, List<Option<?>> settable) {
    Options options = Options.DEFAULTS;
    Map<String, YamlValue> entries = section.entries(settable.stream().map(Option::name).toList());
    for (Option<?> option : settable) {
      YamlValue entry = entries.get(option.name());
      if (entry != null) {
        options = options.with(option.name(), text(option, entry));
      }
    }
    return options;
  }

  static String text(Option<?> option, YamlValue entry) {
    String text = option.type() == Band.class ? entry.bandText() : entry.text();
    return entry.placing(() -> OptionText.plain(option, text));
  }
}
