package org.hinfmin.engine.internal.providers;

import org.hinfmin.api.InputException;

/** A plug-in broke its contract. That is no defect of ours, and the user can mend it. */
final class PluginFault extends InputException {
  private static final long serialVersionUID = 1L;
  private static final String CURE = ". Choose another or remove the plug-in, and tell its author.";

  PluginFault(String plugin, String deed) {
    super(plugin + " " + deed + CURE);
  }

  PluginFault(String plugin, Throwable thrown) {
    super(plugin + " " + threw(thrown) + CURE, thrown);
  }

  static String threw(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return "threw " + thrown + (trace.length == 0 ? "" : " in " + trace[0]);
  }
}
