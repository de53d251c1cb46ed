package org.hinfmin.model.internal.naming;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a name says about a matrix. In {@code rail.A2} the scope is "rail", the key A, the number 2.
 *
 * @param word the part that gave the key, as it was written
 * @param key the usual name, or empty if the word is none
 * @param number {@link #UNNUMBERED}, or that of a term or a cell
 * @param prefixed whether the scope is only a prefix, as in {@code beam_K}
 */
record Label(String scope, String word, String key, int number, boolean cell, boolean prefixed) {
  static final int UNNUMBERED = -1;
  static final String DAMPING = "damping";
  static final String NUMERATOR = "numerator";
  static final String DENOMINATOR = "denominator";
  static final String SAMPLE_TIME = "Ts";

  /** What parts a name from its struct, its folder, or its file in an archive. */
  static final String SEPARATORS = "./#";

  private static final Pattern CELL = Pattern.compile("(.*)\\{(\\d{1,6})\\}", Pattern.DOTALL);
  private static final Pattern WORD =
      Pattern.compile("(?:(.*)[-_ ])?([a-zA-Z]+)(?:_?(\\d{1,3}))?", Pattern.DOTALL);
  private static final List<String> KEYS = List.of("A", "B", "C", "D", "E", "M", "K", "Cp", "Cv");

  /**
   * The names of Abaqus, CalculiX, Nastran and plain English. A number after one is a step, not a
   * term.
   */
  private static final Map<String, List<String>> OTHER_NAMES =
      Map.of(
          "M",
          List.of("mass", "mas", "maa", "maax", "mgg", "mhh", "mxx"),
          "K",
          List.of("stiffness", "stiff", "stif", "sti", "kaa", "kaax", "kgg", "khh", "kxx"),
          DAMPING,
          List.of(DAMPING, "damp", "dam", "dmpv", "baa", "baax", "bgg", "bhh", "bxx"),
          NUMERATOR,
          List.of(NUMERATOR, "num"),
          DENOMINATOR,
          List.of(DENOMINATOR, "den"),
          SAMPLE_TIME,
          List.of("ts", "tsam", "dt"));

  static Label of(String name) {
    Matcher cell = CELL.matcher(name);
    boolean inCell = cell.matches();
    String path = inCell ? cell.group(1) : name;
    int cut = SEPARATORS.chars().map(path::lastIndexOf).max().orElse(-1);
    String scope = path.substring(0, Math.max(cut, 0));
    String last = path.substring(cut + 1);
    Matcher parts = WORD.matcher(last);
    String key = parts.matches() ? keyOf(parts.group(2)) : "";
    if (key.isEmpty() || (inCell && parts.group(3) != null)) {
      return new Label(scope, last, "", UNNUMBERED, inCell, false);
    }
    String word = parts.group(2);
    String digits = inCell ? cell.group(2) : isKey(word) ? parts.group(3) : null;
    boolean prefixed = parts.group(1) != null;
    return new Label(
        prefixed ? path.substring(0, cut + 1) + parts.group(1) : scope,
        word,
        key,
        digits == null ? UNNUMBERED : Integer.parseInt(digits),
        inCell,
        prefixed);
  }

  /** The label of a file's one matrix: A for A.mtx.gz, and also for rail.A. */
  static Label ofFile(String fileName) {
    String unpacked = fileName.replaceFirst("(?i)\\.(gz|bz2)$", "");
    Label whole = of(unpacked);
    Label stem = of(unpacked.replaceFirst("\\.[^.]*$", ""));
    return whole.isUsual() || !stem.isUsual() ? whole : stem;
  }

  private static boolean isKey(String word) {
    return KEYS.stream().anyMatch(word::equalsIgnoreCase);
  }

  private static String keyOf(String word) {
    return Stream.concat(
            KEYS.stream().filter(word::equalsIgnoreCase),
            OTHER_NAMES.keySet().stream()
                .filter(
                    key ->
                        OTHER_NAMES
                            .getOrDefault(key, List.of())
                            .contains(word.toLowerCase(Locale.ROOT))))
        .findFirst()
        .orElse("");
  }

  boolean isUsual() {
    return !key.isEmpty();
  }

  /** Whether it is A, B and so on, with nothing before or after. */
  boolean isBare() {
    return isKey(word) && scope.isEmpty() && number == UNNUMBERED;
  }

  /** The number of the parameter that multiplies this term; 0 for the constant term. */
  int parameter() {
    return Math.max(0, cell ? number - 1 : number);
  }

  /** The name in a model file. */
  String name() {
    return number == UNNUMBERED ? key : key + number;
  }
}
