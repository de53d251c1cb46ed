package org.hinfmin.io;

import java.io.IOException;
import java.util.List;

/** A run of numbers in a Fortran format, which begins on a new line. */
public final class Fields {
  private final TextInput in;
  private final FortranFormat format;
  private List<String> fields = List.of();
  private int taken;

  public Fields(TextInput in, FortranFormat format) {
    this.in = in;
    this.format = format;
  }

  public double next() throws IOException {
    while (taken == fields.size()) {
      if (!in.skipLine()) {
        throw in.cutShort("all the numbers that its header promises");
      }
      String line = Head.plain(in.restOfLine()).stripTrailing();
      if (in.atFileEnd() && !format.fits(line)) {
        throw in.mayBeCutShort();
      }
      fields = line.isEmpty() ? List.of() : format.fields(line);
      taken = 0;
    }
    return format.value(fields.get(taken++), in);
  }

  /** Insists that the last line has no number left. */
  public void end() {
    if (taken < fields.size()) {
      throw in.fault(
          "this line has more numbers than its header promises. Export the matrix again.");
    }
  }
}
