package org.hinfmin.api.spi;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** One item of a data file: a real matrix, or something else that can only be described. */
public final class Variable {
  private final String name;
  private final @Nullable DMatrixSparseCSC matrix;
  private final String kind;

  private Variable(String name, @Nullable DMatrixSparseCSC matrix, String kind) {
    this.name = name;
    this.matrix = matrix;
    this.kind = kind;
  }

  /**
   * A real matrix.
   *
   * @param name as in {@code sys.A{1}}, or empty in a format that holds one matrix without a name
   */
  public static Variable of(String name, DMatrixSparseCSC matrix) {
    return new Variable(name, matrix, "a real matrix");
  }

  /**
   * An item that is no real matrix.
   *
   * @param kind what it is, as in "a function handle"
   */
  public static Variable other(String name, String kind) {
    return new Variable(name, null, kind);
  }

  public String name() {
    return name;
  }

  public Optional<DMatrixSparseCSC> matrix() {
    return Optional.ofNullable(matrix);
  }

  public String kind() {
    return kind;
  }
}
