package org.hinfmin.io.table.internal;

import java.io.IOException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.Complex;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Head;
import org.hinfmin.io.Limits;
import org.hinfmin.io.TextInput;

/** Reads the numbers of a table, without its headings, its labels and an empty margin. */
final class TableReader {
  private final TextInput in;
  private final Dialect dialect;
  private final Entries entries = new Entries();
  private int rows;
  private int columns;
  private int margin;
  private boolean labelled;
  private boolean firstRowCounts = true;
  private boolean othersHaveMarks = true;

  TableReader(TextInput in, Dialect dialect) {
    this.in = in;
    this.dialect = dialect;
  }

  Variable read() throws IOException {
    if (dialect.separator() == ';') {
      in.doubtPoints();
    }
    String above = null;
    for (int i = 0; i < dialect.headings(); i++) {
      above = Lines.next(in);
    }
    String line = Lines.next(in);

    if (line != null && above == null && isNumberedHeading(line)) {
      above = line;
      line = Lines.next(in);
    }
    if (line == null) {
      throw in.cutShort("its first row of numbers");
    }
    if (above != null && dialect.headings() == 0 && margin(line) > 0) {
      throw in.fault(
          "the row above could be data or the column numbers that pandas writes. Remove the empty"
              + " first column.");
    }
    margin = margin(line);
    // Programs that write an index before each row leave the cell above it empty.
    boolean indexed = above != null && margin(above) == margin + 1;
    labelled = indexed || Lines.labelEnd(Head.plain(line)) > 0;
    for (; line != null; line = Lines.next(in)) {
      if (labelled && !indexed && Lines.labelEnd(Head.plain(line)) == 0) {
        throw in.fault(
            "this row begins with a number, but the first row with a text. Label all rows or"
                + " none.");
      }
      readRow(new Cells(line, dialect.separator()));
    }
    in.confirmDecimalMark();
    if (above == null && firstRowCounts && othersHaveMarks && rows > 1 && columns > 1) {
      throw in.fault(
          "the first row counts 0, 1, ... and could be the column numbers that pandas writes. Save"
              + " with header=False or, if it is data, write 0.0 in it.");
    }
    return entries.toMatrix(rows, columns).variable();
  }

  /** Whether it is pandas' heading: an empty cell, and then 0, 1, 2 and so on. */
  private boolean isNumberedHeading(String line) {
    var cells = new Cells(line, dialect.separator());
    boolean numbered = cells.next().isEmpty();
    for (int j = 0; numbered && cells.hasNext(); j++) {
      numbered = cells.next().equals(String.valueOf(j));
    }
    return numbered;
  }

  private int margin(String line) {
    var cells = new Cells(line, dialect.separator());
    int empty = 0;
    while (cells.hasNext() && cells.next().isEmpty()) {
      empty++;
    }
    return empty;
  }

  private void readRow(Cells cells) throws IOException {
    for (int j = 0; j < margin + (labelled ? 1 : 0) && cells.hasNext(); j++) {
      if (cells.next().isEmpty() != (j < margin)) {
        throw in.fault(
            "this row begins in another column than the first row does. Fill every cell, with 0"
                + " where it is empty.");
      }
    }
    int column = 0;
    for (; cells.hasNext(); column++) {
      String cell = cells.next();
      if (cell.isEmpty()) {
        throw in.fault(
            "column " + (column + 1) + " is empty. Fill every cell, with 0 if that is meant.");
      }
      boolean complex = ComplexCell.matches(cell);
      if (complex) {
        Complex value = ComplexCell.parse(cell, in);
        entries.add(rows, column, value.re(), value.im());
      } else if (cell.equals("+") || cell.equals("-")) {
        throw in.fault("a sign stands alone. Write a number without spaces in it, as in -1.5+2i.");
      } else {
        entries.add(rows, column, in.number(cell));
      }
      firstRowCounts &= rows > 0 || cell.equals(String.valueOf(column));
      othersHaveMarks &= rows == 0 || complex || cell.indexOf('.') >= 0 || cell.indexOf('e') >= 0;
    }
    if (rows > 0 && column != columns) {
      throw in.fault(
          "this row has "
              + column
              + " entries and the first has "
              + columns
              + ". "
              + (in.atFileEnd() ? "The file may be cut short. " : "")
              + "Fill every cell, with 0 where it is empty.");
    }
    columns = Limits.dimension(column);
    rows = Limits.dimension(rows + 1);
  }
}
