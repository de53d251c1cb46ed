package org.hinfmin.ui.editor.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a model's text, which may be half typed and so no YAML.
 *
 * @param path the keys that it stands under; for a value, with its own
 * @param start where its word begins
 * @param line from 0
 */
record Cursor(List<String> path, boolean isKey, int start, String word, int line) {
  private static final Pattern BLOCK_KEY = Pattern.compile("( *)([\\p{L}\\p{N}_-]+):(?: .*)?");

  static Cursor at(String text, int offset) {
    List<String> lines = List.of(text.substring(0, offset).split("\r?\n", -1));
    String own = lines.get(lines.size() - 1);
    List<String> path = parents(lines, own.length() - own.stripLeading().length());
    var depths = new ArrayDeque<Integer>();
    boolean isKey = !own.stripLeading().startsWith("- ");
    int from = 0;
    int brackets = 0;
    for (int p = 0; p < own.length(); p++) {
      char sign = own.charAt(p);
      brackets += sign == '[' || sign == '(' ? 1 : sign == ']' || sign == ')' ? -1 : 0;
      if (sign == ':' && isKey) {
        path.add(own.substring(from, p).strip());
        isKey = false;
      } else if (brackets == 0 && (sign == '{' || (sign == ',' && !depths.isEmpty()))) {
        if (sign == '{') {
          depths.push(path.size());
        }
        path.subList(depths.element(), path.size()).clear();
        isKey = true;
        from = p + 1;
      } else if (sign == '}' && !depths.isEmpty()) {
        path.subList(depths.pop(), path.size()).clear();
        isKey = false;
      }
    }
    String letters =
        "[\\p{L}\\p{N}_" + (isKey ? "-" : path.contains("matrices") ? "./#-" : "") + "]*";
    int start = offset - last(own, letters).length();
    Matcher word = Pattern.compile(letters).matcher(text).region(start, text.length());
    return new Cursor(path, isKey, start, word.lookingAt() ? word.group() : "", lines.size() - 1);
  }

  private static String last(String line, String letters) {
    Matcher found = Pattern.compile(letters).matcher(new StringBuilder(line).reverse());
    return found.lookingAt() ? found.group() : "";
  }

  private static List<String> parents(List<String> lines, int indent) {
    var path = new ArrayList<String>();
    int depth = indent;
    for (int k = lines.size() - 2; k >= 0 && depth > 0; k--) {
      Matcher key = BLOCK_KEY.matcher(lines.get(k));
      if (key.matches() && key.group(1).length() < depth) {
        depth = key.group(1).length();
        path.add(0, key.group(2));
      }
    }
    return path;
  }
}
