package org.hinfmin.ui.shared;

/** The markers that the builder leaves. */
public final class Problems {
  public static final String TYPE = "org.hinfmin.ui.problem";

  /** The attribute that holds the model file's entry, as in {@code system.A}. */
  public static final String KEY = "key";

  private Problems() {}

  /** Whether an entry, such as {@code controller.DK}, belongs to the node with this key. */
  public static boolean concerns(String entry, String key) {
    return (entry + ".").startsWith(key + ".");
  }
}
