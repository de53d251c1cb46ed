package org.hinfmin.io.table.internal;

import java.io.IOException;
import org.hinfmin.api.system.Complex;
import org.hinfmin.io.TextInput;

/** A cell with an imaginary part: 1+2i, 1-2j, 2j, NumPy's (1+2j), or a spreadsheet's 1+i. */
final class ComplexCell {
  private ComplexCell() {}

  /** Whether a cell that is not empty has this look. Its numbers may still be mistyped. */
  static boolean matches(String cell) {
    return cell.endsWith("i")
        || cell.endsWith("j")
        || (cell.startsWith("(") && cell.endsWith("j)"));
  }

  static Complex parse(String cell, TextInput in) throws IOException {
    // Old versions of NumPy write 1+-2j.
    String sum =
        (cell.endsWith(")")
                ? cell.substring(1, cell.length() - 2)
                : cell.substring(0, cell.length() - 1))
            .replace("+-", "-");
    int sign = sum.length() - 1;
    while (sign > 0 && !partsTerms(sum, sign)) {
      sign--;
    }
    sign = Math.max(sign, 0);
    String imaginary = sum.substring(sign);
    return new Complex(
        sign == 0 ? 0 : in.number(sum.substring(0, sign)),
        switch (imaginary) {
          case "", "+" -> 1;
          case "-" -> -1;
          default -> in.number(imaginary);
        });
  }

  private static boolean partsTerms(String sum, int at) {
    return "+-".indexOf(sum.charAt(at)) >= 0 && "eEdD".indexOf(sum.charAt(at - 1)) < 0;
  }
}
