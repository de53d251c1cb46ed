package org.hinfmin.numerics.spectrum;

import java.util.Locale;

/** The words for poles at 0, and for what the user can do about them. */
public final class PolesAtZero {
  private PolesAtZero() {}

  public static String named(SingularOrigin origin) {
    int count = origin.rigidBodyModes();
    String plural = count == 1 ? "" : "s";
    if (count == 0) {
      return "A is singular, to rounding, as with an integrator or a floating node";
    }
    return "the structure has "
        + count
        + " rigid-body mode"
        + plural
        + (origin.isPlain()
            ? ""
            : ", or else rounding has drowned "
                + (count == 1 ? "a slow mode" : "as many slow modes"));
  }

  /** For a gain that grows without bound towards 0. */
  public static String whyInfinite(SingularOrigin origin) {
    return origin.rigidBodyModes() == 0
        ? "A pole at 0 makes the gain infinite. To leave it out, give a band that begins above 0,"
            + " as in --band 1:inf."
        : "The gain is infinite because "
            + named(origin)
            + ". Give a band that begins above 0, as in --band "
            + (long) Math.pow(10, Math.max(0, Math.ceil(Math.log10(origin.resolution()))))
            + ":inf, or take a relative output,"
            + " such as the difference of two displacements. If it should be held, check its"
            + " supports.";
  }

  /** For a gain that settles towards 0, if those modes are what they seem. */
  public static String whyAssumed(SingularOrigin origin) {
    return "The gain below "
        + String.format(Locale.ROOT, "%.2g", origin.resolution())
        + " rad/s is continued from above, since "
        + named(origin)
        + ". That is right for a free structure. If it has a suspension or a spring that soft, use"
        + " a coarser mesh or softer links.";
  }

  /** For a gain that rounding hides near 0. */
  public static String whyUnresolved(SingularOrigin origin) {
    return "The lowest frequencies are lost in the rounding of the matrices: "
        + named(origin)
        + ". Give a band that begins above them. To resolve them, use a coarser mesh or softer"
        + " links, or for a free structure a relative output.";
  }
}
