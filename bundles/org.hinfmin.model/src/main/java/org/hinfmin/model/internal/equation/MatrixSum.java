package org.hinfmin.model.internal.equation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Term;

/** A sum of scalar coefficients times fixed matrices, in which each matrix stands once. */
public final class MatrixSum implements Value {
  /** Every term is projected and evaluated at each step, so more than this is no model of ours. */
  private static final int MOST_TERMS = 1000;

  /** In characters of the names; nested powers would otherwise grow without bound. */
  private static final int LONGEST_PRODUCT = 1000;

  private static final long MOST_PRODUCT_ENTRIES = Integer.MAX_VALUE / 2;

  /** Numbers the matrices that were cut or spread, since their names no longer tell them apart. */
  private static final AtomicLong MARKS = new AtomicLong();

  private record Summand(Scalar coefficient, DMatrixSparseCSC matrix) {}

  private final Axis rows;
  private final Axis columns;

  /** By the product of names that makes the matrix. */
  private final Map<String, Summand> summands = new LinkedHashMap<>();

  private MatrixSum(Axis rows, Axis columns) {
    this.rows = rows;
    this.columns = columns;
  }

  public static MatrixSum of(String name, DMatrixSparseCSC matrix) {
    return of(name, List.of(matrix), Axis.plain(matrix.numRows), Axis.plain(matrix.numCols));
  }

  /** A matrix by its real part and, if it has one, its imaginary part. */
  public static MatrixSum of(String name, List<DMatrixSparseCSC> parts, Axis rows, Axis columns) {
    MatrixSum sum = new MatrixSum(rows, columns).put(name, Scalar.constant(1), parts.get(0));
    return parts.size() == 1 ? sum : sum.put("imag(" + name + ")", Scalar.I, parts.get(1));
  }

  /** The 1 × 1 matrix that holds a scalar. */
  public static MatrixSum of(Scalar scalar) {
    return of("1", CommonOps_DSCC.identity(1)).scaled(coefficient -> scalar);
  }

  public AffineMatrix toAffine() {
    return new AffineMatrix(
        rows(),
        columns(),
        summands.values().stream()
            .map(term -> new Term(term.coefficient.coefficient(), term.matrix))
            .toList());
  }

  /** The entries of a row or a column that has at most so many. */
  public List<Scalar> entries(int most) {
    if (Math.min(rows(), columns()) > 1 || Math.max(rows(), columns()) > most) {
      throw new InputException(
          "this is " + size() + ". Give one row of at most " + most + " coefficients.");
    }
    return IntStream.range(0, rows() * columns())
        .mapToObj(
            k ->
                summands.values().stream()
                    .map(
                        term ->
                            Fraction.multiplied(
                                term.coefficient,
                                Scalar.constant(term.matrix.get(k % rows(), k / rows()))))
                    .reduce(Scalar.constant(0), Fraction::added))
        .toList();
  }

  public int rows() {
    return rows.size();
  }

  public int columns() {
    return columns.size();
  }

  public Axis rowAxis() {
    return rows;
  }

  public Axis columnAxis() {
    return columns;
  }

  /** The same sum on axes that its own have {@linkplain Axis#commonWith in common} with others. */
  public MatrixSum on(Axis height, Axis width) {
    int[] down = rows.placesOn(height);
    int[] across = columns.placesOn(width);
    if (isWhole(down, height) && isWhole(across, width)) {
      return rearranged(height, width, "", UnaryOperator.identity());
    }
    return rearranged(
        height,
        width,
        newMark(),
        matrix -> Rearrangement.spread(matrix, down, across, height.size(), width.size()));
  }

  MatrixSum slice(int[] down, int[] across) {
    return rearranged(
        rows.part(down),
        columns.part(across),
        newMark(),
        matrix -> Rearrangement.picked(matrix, down, across));
  }

  private static String newMark() {
    return "#" + MARKS.incrementAndGet();
  }

  private static boolean isWhole(int[] places, Axis axis) {
    return places.length == axis.size()
        && IntStream.range(0, places.length).allMatch(i -> places[i] == i);
  }

  /** The mark keeps a changed matrix from being added up with the one that it was made from. */
  private MatrixSum rearranged(
      Axis height, Axis width, String mark, UnaryOperator<DMatrixSparseCSC> change) {
    var result = new MatrixSum(height, width);
    summands.forEach(
        (key, term) ->
            result.put(
                mark.isEmpty() ? key : "(" + key + ")" + mark,
                term.coefficient,
                change.apply(term.matrix)));
    return result;
  }

  String size() {
    return rows() + " x " + columns();
  }

  MatrixSum scaled(UnaryOperator<Scalar> change) {
    var result = new MatrixSum(rows, columns);
    summands.forEach((key, term) -> result.put(key, change.apply(term.coefficient), term.matrix));
    return result;
  }

  MatrixSum plus(MatrixSum other) {
    MatrixSum result = scaled(UnaryOperator.identity());
    other.summands.forEach((key, term) -> result.put(key, term.coefficient, term.matrix));
    return result;
  }

  MatrixSum times(MatrixSum other) {
    var result = new MatrixSum(rows, other.columns);
    summands.forEach(
        (leftKey, left) ->
            other.summands.forEach(
                (rightKey, right) ->
                    result.put(
                        leftKey + "*" + rightKey,
                        left.coefficient.times(right.coefficient),
                        product(left.matrix, right.matrix))));
    return result;
  }

  MatrixSum transposed() {
    var result = new MatrixSum(columns, rows);
    summands.forEach(
        (key, term) ->
            result.put(
                "(" + key + ")'",
                term.coefficient,
                CommonOps_DSCC.transpose(term.matrix, null, null)));
    return result;
  }

  private static DMatrixSparseCSC product(DMatrixSparseCSC left, DMatrixSparseCSC right) {
    long products = 0;
    for (int p = 0; p < right.nz_length; p++) {
      products += left.col_idx[right.nz_rows[p] + 1] - left.col_idx[right.nz_rows[p]];
    }
    if (Math.min(products, (long) left.numRows * right.numCols) > MOST_PRODUCT_ENTRIES) {
      throw new InputException(
          "a product of matrices would be dense, with over 10^9 entries. Give the factors' inner"
              + " dimension states of its own instead.");
    }
    DMatrixSparseCSC product = CommonOps_DSCC.mult(left, right, null);
    product.indicesSorted = false;
    return product;
  }

  private MatrixSum put(String key, Scalar coefficient, DMatrixSparseCSC matrix) {
    if (key.length() > LONGEST_PRODUCT) {
      throw new InputException(
          "a term is a product of too many matrices. Multiply them beforehand.");
    }
    summands.merge(
        key,
        new Summand(coefficient, matrix),
        (old, added) -> new Summand(old.coefficient.plus(coefficient), old.matrix));
    if (summands.size() > MOST_TERMS) {
      throw new InputException(
          "the equation expands to more than "
              + MOST_TERMS
              + " terms. Add up constant matrices beforehand.");
    }
    return this;
  }
}
