import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.ServiceLoader;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;

/** Prints the seconds that a solver takes on the matrix that time_lu.m wrote. */
final class TimeFactor {
  private static final double LARGEST_ERROR = 1e-12;

  /** Takes the file, the solver's id, the threads, the repeats, and any ordering for MUMPS. */
  public static void main(String[] arguments) throws Exception {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of(arguments[0])));
    int order = bytes.getInt();
    var matrix = new DMatrixSparseCSC(order, order, bytes.getInt());
    matrix.nz_length = matrix.nz_rows.length;
    matrix.indicesSorted = true;
    double[] imaginary = new double[matrix.nz_length];
    bytes.asIntBuffer().get(matrix.col_idx).get(matrix.nz_rows);
    bytes.position(bytes.position() + Integer.BYTES * (order + 1 + matrix.nz_length));
    bytes.asDoubleBuffer().get(matrix.nz_values).get(imaginary);

    SparseSolver solver =
        ServiceLoader.load(SparseSolver.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.id().equals(arguments[1]))
            .findFirst()
            .orElseThrow();
    int threads = Integer.parseInt(arguments[2]);
    int repeats = Integer.parseInt(arguments[3]);
    if (arguments.length > 4) {
      solver =
          solver.configured(
              Options.DEFAULTS.with("mumps-ordering", arguments[4]).with("threads", arguments[2]));
    }
    long started = System.nanoTime();
    SparseSolver.Analysis analysis = solver.analyze(matrix, threads);
    System.out.printf(
        Locale.ROOT,
        "{\"analysis\": %g, \"real\": %g, \"complex\": %g}%n",
        (System.nanoTime() - started) / 1e9,
        least(analysis, matrix, null, threads, repeats),
        least(analysis, matrix, imaginary, threads, repeats));
  }

  private static double least(
      SparseSolver.Analysis analysis,
      DMatrixSparseCSC matrix,
      double[] imaginary,
      int threads,
      int repeats)
      throws SingularMatrixException {
    double best = Double.POSITIVE_INFINITY;
    for (int k = 1; k <= repeats; k++) {
      // MUMPS uses an analysis again once its last factors have been collected.
      System.gc();
      long started = System.nanoTime();
      var factors = analysis.factor(matrix.nz_values, imaginary, threads);
      best = Math.min(best, (System.nanoTime() - started) / 1e9);
      if (k == repeats) {
        check(factors, matrix, imaginary);
      }
    }
    return best;
  }

  /** Solves with the transpose for a vector of ones, and fails unless each equation holds. */
  private static void check(
      SparseSolver.Factorization factors, DMatrixSparseCSC matrix, double[] imaginary) {
    double[] x = new double[matrix.numCols];
    double[] y = new double[matrix.numCols];
    Arrays.fill(x, 1);
    factors.solveTransposed(x, imaginary == null ? null : y);
    for (int j = 0; j < x.length; j++) {
      double re = -1;
      double im = 0;
      double terms = 1;
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        int i = matrix.nz_rows[p];
        double a = matrix.nz_values[p];
        double b = imaginary == null ? 0 : imaginary[p];
        re += a * x[i] - b * y[i];
        im += a * y[i] + b * x[i];
        terms += Math.hypot(a, b) * Math.hypot(x[i], y[i]);
      }
      if (!(Math.hypot(re, im) <= LARGEST_ERROR * terms)) {
        throw new IllegalStateException("equation " + j + " does not hold");
      }
    }
  }
}
