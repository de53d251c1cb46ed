package org.hinfmin.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import us.hebi.matlab.mat.ejml.Mat5Ejml;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** The variables of a MAT file that is to be written. */
final class MatVariables {
  /** Raised only if a variable changes its meaning. */
  private static final int FORMAT = 1;

  /** The format counts a variable's bytes in 31 bits. */
  private static final long LARGEST_BYTES = Integer.MAX_VALUE - 1024L;

  private final MatFile file = Mat5.newMatFile();

  MatVariables() {
    add("hinfmin_format", column(FORMAT));
  }

  void add(String name, Array value) {
    file.addArray(name, value);
  }

  /** Adds the point of a result, and the full system's peak there. */
  void addPeak(Json result, List<String> names) {
    add("parameter_names", texts(names));
    add(
        "parameter_values",
        column(names.stream().mapToDouble(result.object("parameters")::number).toArray()));
    add("peak_gain", column(result.number("norm")));
    add("peak_frequency", column(result.number("frequency")));
  }

  void write(Path path) {
    AtomicFile.write(
        path,
        out -> {
          try (Sink sink = Sinks.wrapNonSeeking(out)) {
            Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
          }
        });
  }

  static Array sparse(DMatrixSparseCSC matrix) {
    long bytes =
        (long) (Double.BYTES + Integer.BYTES) * matrix.nz_length
            + (long) Integer.BYTES * matrix.numCols;
    if (bytes > LARGEST_BYTES) {
      throw new InputException(
          "a matrix with "
              + matrix.nz_length
              + " entries is too large for a MAT file, which holds 2 GB in a variable. Take the"
              + " parameters from --json instead.");
    }
    return Mat5Ejml.asArray(matrix);
  }

  static Array dense(DMatrixRMaj matrix) {
    return Mat5Ejml.asArray(matrix);
  }

  static Array column(double... values) {
    return dense(DMatrixRMaj.wrap(values.length, 1, values));
  }

  static Array text(String text) {
    return Mat5.newString(text);
  }

  static Array texts(List<String> texts) {
    return cell(texts.stream().map(MatVariables::text).toList());
  }

  static Array cell(List<Array> items) {
    Cell cell = Mat5.newCell(1, items.size());
    IntStream.range(0, items.size()).forEach(i -> cell.set(i, items.get(i)));
    return cell;
  }
}
