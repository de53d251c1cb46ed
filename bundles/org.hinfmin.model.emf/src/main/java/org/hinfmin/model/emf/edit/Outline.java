package org.hinfmin.model.emf.edit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.text.Expressions;

/** What a diagram tells of a matrix: its size, and whether it is complex. */
public record Outline(Shape shape, boolean complex) {
  private static final Pattern ROW = Pattern.compile("\\[([^\\[\\]]*)]");

  /** That of a matrix which is written row by row, if the text is one. */
  public static Optional<Outline> inline(String source) {
    if (!source.startsWith("[")) {
      return Optional.empty();
    }
    List<String> rows = ROW.matcher(source).results().map(row -> row.group(1)).toList();
    return rows.stream()
        .findFirst()
        .map(
            first ->
                new Outline(
                    new Shape(rows.size(), first.split(",", -1).length),
                    Expressions.holdsImaginaryUnit(source)));
  }

  @Override
  public String toString() {
    return shape + (complex ? ", complex" : "");
  }
}
