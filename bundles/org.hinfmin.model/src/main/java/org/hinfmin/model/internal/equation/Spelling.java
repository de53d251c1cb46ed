package org.hinfmin.model.internal.equation;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Helps with misspelt names. */
public final class Spelling {
  private static final int MOST_LISTED = 20;

  /** Longer text is no name, and comparing it would only take time. */
  private static final int LONGEST = 100;

  private Spelling() {}

  /** A sentence that offers the nearest known name, or else lists them. */
  public static String suggest(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from.";
    }
    String nearest =
        Collections.min(known, Comparator.comparingInt(other -> distance(name, other)));
    if (distance(name, nearest) <= Math.min(2, name.length() / 2)) {
      return "Did you mean '" + nearest + "'?";
    }
    String list = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return "Choose from: " + list + (known.size() > MOST_LISTED ? ", ..." : ".");
  }

  /** The edit distance, ignoring case. */
  private static int distance(String first, String second) {
    if (Math.max(first.length(), second.length()) > LONGEST) {
      return LONGEST;
    }
    int[] row = IntStream.rangeClosed(0, second.length()).toArray();
    for (int i = 1; i <= first.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= second.length(); j++) {
        int change = first.regionMatches(true, i - 1, second, j - 1, 1) ? 0 : 1;
        int cost = Math.min(diagonal + change, Math.min(row[j], row[j - 1]) + 1);
        diagonal = row[j];
        row[j] = cost;
      }
    }
    return row[second.length()];
  }
}
