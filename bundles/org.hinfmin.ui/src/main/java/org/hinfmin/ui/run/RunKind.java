package org.hinfmin.ui.run;

/** What the Run menu can do with a model. */
public enum RunKind {
  MINIMIZE("Minimize", "Minimizing", "Nothing needs to be set."),
  EVALUATE("Evaluate", "Evaluating", "Computes the peak gain at these values."),
  SWEEP(
      "Sweep",
      "Sweeping",
      "Computes the peak gain over a range, with other parameters at these values."),
  MODES(
      "List Modes",
      "Listing the modes of",
      "Computes natural frequencies and damping at these values."),
  EXPLORE("Explore", "Exploring", "");

  final String title;
  final String activity;
  final String hint;

  RunKind(String title, String activity, String hint) {
    this.title = title;
    this.activity = activity;
    this.hint = hint;
  }
}
