package org.hinfmin.report;

import java.util.Base64;
import java.util.List;

/** A piece of a page. Text can get into one only by being escaped. */
final class Html {
  static final Html NOTHING = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** For markup that is the program's own. */
  static Html trusted(String markup) {
    return new Html(markup);
  }

  static Html text(String text) {
    return new Html(
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]", " "));
  }

  /**
   * An element.
   *
   * @param tag its name, perhaps with a class after a dot
   * @param content pieces, lists of pieces, and anything else as text
   */
  static Html of(String tag, Object... content) {
    String name = tag.replaceFirst("\\..*", "");
    String kind = name.equals(tag) ? "" : " class=\"" + tag.substring(name.length() + 1) + "\"";
    return new Html("<" + name + kind + ">" + joined(content) + "</" + name + ">");
  }

  static Html joined(Object... content) {
    var markup = new StringBuilder();
    for (Object each : content) {
      markup.append(
          each instanceof Html html
              ? html
              : each instanceof List<?> list ? joined(list.toArray()) : text(String.valueOf(each)));
    }
    return new Html(markup.toString());
  }

  /** A table whose rows begin with their names; without headings, it has no head. */
  static Html table(String kind, List<String> headings, List<List<Object>> rows) {
    if (rows.isEmpty()) {
      return NOTHING;
    }
    Html head =
        headings.isEmpty()
            ? NOTHING
            : of("thead", of("tr", headings.stream().map(each -> of("th", each)).toList()));
    List<Html> body =
        rows.stream()
            .map(
                row ->
                    of(
                        "tr",
                        of("th", row.get(0)),
                        row.stream().skip(1).map(cell -> of("td", cell)).toList()))
            .toList();
    return of("div.scroll", of("table." + kind, head, of("tbody", body)));
  }

  static Html image(byte[] png, String description) {
    return new Html(
        "<img alt=\""
            + text(description)
            + "\" src=\"data:image/png;base64,"
            + Base64.getEncoder().encodeToString(png)
            + "\">");
  }

  /** A section under a heading, or nothing if it would be empty. */
  static Html section(String heading, Object... content) {
    Html body = joined(content);
    return body.markup.isEmpty() ? NOTHING : joined(of("section", of("h2", heading), body), "\n");
  }

  @Override
  public String toString() {
    return markup;
  }
}
