import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesvd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrf;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Eigenvalues;
import org.hinfmin.numerics.dense.Hessenberg;
import org.hinfmin.numerics.dense.SingularTriplet;

/** Prints the processor time of the dense kernels and of LAPACK's, on one thread and warm. */
public final class TimeKernels {
  private static final int[] ORDERS = {10, 30, 100, 300, 800};
  private static final int PAIRS = 3;

  /** A kernel is repeated for this many seconds, which is long against the clock's step. */
  private static final double BATCH = 0.1;

  private static final int BY_COLUMNS = 102;
  private static final byte NO_VECTORS = 'N';
  private static final double[] UNUSED = new double[2];

  private enum Kernel {
    COMPLEX_LU("Complex LU"),
    REAL_EIGENVALUES("Real eigenvalues"),
    COMPLEX_EIGENVALUES("Complex eigenvalues"),
    LARGEST_SINGULAR_VALUE("Largest singular value");

    private final String label;

    Kernel(String label) {
      this.label = label;
    }
  }

  public static void main(String[] arguments) {
    double started = now();
    openblas_nolapack.blas_set_num_threads(1);
    double withBlas = now();
    Loader.load(openblas.class);
    System.out.printf(
        "Loading OpenBLAS: %.2f s. Its LAPACK bindings: %.2f s more.%n%n",
        withBlas - started, now() - withBlas);
    System.out.print("| Ours / LAPACK, ms |");
    Arrays.stream(ORDERS).forEach(order -> System.out.printf(" %d |", order));
    System.out.printf("%n| --- |%s%n", " ---: |".repeat(ORDERS.length));
    for (Kernel kernel : Kernel.values()) {
      System.out.printf("| %s |", kernel.label);
      for (int order : ORDERS) {
        compare(kernel, random(order));
      }
      System.out.println();
    }
  }

  /** The two take turns, and each shows its best batch, so that the first warms the JIT. */
  private static void compare(Kernel kernel, ComplexMatrix matrix) {
    double ours = Double.POSITIVE_INFINITY;
    double theirs = Double.POSITIVE_INFINITY;
    for (int pair = 0; pair < PAIRS; pair++) {
      ours = Math.min(ours, seconds(() -> inJava(kernel, matrix)));
      theirs = Math.min(theirs, seconds(() -> inLapack(kernel, matrix)));
    }
    System.out.printf(" %s / %s |", milliseconds(ours), milliseconds(theirs));
  }

  private static String milliseconds(double seconds) {
    return String.format(seconds < 0.01 ? "%.2g" : "%.0f", 1e3 * seconds);
  }

  /**
   * Returns 0 on success, as LAPACK does. Using the result keeps the JIT from dropping the work.
   */
  private static int inJava(Kernel kernel, ComplexMatrix matrix) {
    int n = matrix.rows();
    ComplexMatrix a = matrix.copy();
    Complex result =
        switch (kernel) {
          case COMPLEX_LU -> new ComplexLu(a).solve(matrix.row(0)).get(0);
          case REAL_EIGENVALUES -> Eigenvalues.of(a.re).get(0);
          case COMPLEX_EIGENVALUES -> {
            Hessenberg.reduce(a, new ComplexMatrix(n, 0), new ComplexMatrix(0, n));
            yield Eigenvalues.ofHessenberg(a).get(0);
          }
          case LARGEST_SINGULAR_VALUE -> Complex.real(SingularTriplet.largestValue(a));
        };
    return result.isFinite() ? 0 : 1;
  }

  /** Packing the matrix is counted, since a kernel that called LAPACK would have to do it. */
  private static int inLapack(Kernel kernel, ComplexMatrix matrix) {
    int n = matrix.rows();
    double[] a = packed(matrix, kernel == Kernel.REAL_EIGENVALUES ? 1 : 2);
    double[] values = new double[2 * n];
    return switch (kernel) {
      case COMPLEX_LU -> LAPACKE_zgetrf(BY_COLUMNS, n, n, a, n, new int[n]);
      case REAL_EIGENVALUES ->
          LAPACKE_dgeev(
              BY_COLUMNS,
              NO_VECTORS,
              NO_VECTORS,
              n,
              a,
              n,
              values,
              new double[n],
              UNUSED,
              1,
              UNUSED,
              1);
      case COMPLEX_EIGENVALUES ->
          LAPACKE_zgeev(BY_COLUMNS, NO_VECTORS, NO_VECTORS, n, a, n, values, UNUSED, 1, UNUSED, 1);
      case LARGEST_SINGULAR_VALUE ->
          LAPACKE_zgesvd(
              BY_COLUMNS,
              NO_VECTORS,
              NO_VECTORS,
              n,
              n,
              a,
              n,
              values,
              UNUSED,
              1,
              UNUSED,
              1,
              new double[n]);
    };
  }

  /** The transpose by columns, which is the same work. */
  private static double[] packed(ComplexMatrix matrix, int parts) {
    int n = matrix.rows();
    double[] entries = new double[parts * n * n];
    for (int part = 0; part < parts; part++) {
      for (int i = 0; i < n; i++) {
        double[] row = part == 0 ? matrix.re[i] : matrix.im[i];
        for (int j = 0; j < n; j++) {
          entries[parts * (i * n + j) + part] = row[j];
        }
      }
    }
    return entries;
  }

  private static ComplexMatrix random(int order) {
    var random = new Random(order);
    var matrix = new ComplexMatrix(order, order);
    for (int i = 0; i < order; i++) {
      Arrays.setAll(matrix.re[i], j -> random.nextGaussian());
      Arrays.setAll(matrix.im[i], j -> random.nextGaussian());
    }
    return matrix;
  }

  private static double seconds(IntSupplier kernel) {
    double started = now();
    int calls = 0;
    for (int round = 1; now() - started < BATCH; round *= 2) {
      for (int call = 0; call < round; call++, calls++) {
        if (kernel.getAsInt() != 0) {
          throw new ArithmeticException("a kernel failed");
        }
      }
    }
    return (now() - started) / calls;
  }

  private static double now() {
    return 1e-9 * ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
