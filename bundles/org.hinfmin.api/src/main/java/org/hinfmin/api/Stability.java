package org.hinfmin.api;

import org.jspecify.annotations.Nullable;

/**
 * Whether all poles of a fixed system decay.
 *
 * @param stable null when undecided
 * @param pole a pole that does not decay, where one was found
 * @param check in a sentence, how this was decided, or why it was not
 */
public record Stability(@Nullable Boolean stable, @Nullable Pole pole, String check) {
  public static Stability shown(String check) {
    return new Stability(true, null, check);
  }

  public static Stability refuted(Pole pole, String check) {
    return new Stability(false, pole, check);
  }

  public static Stability undecided(String reason) {
    return new Stability(null, null, reason);
  }
}
