package org.hinfmin.model.internal.naming;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Shape;
import org.hinfmin.model.Slot;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Formula;

/**
 * Reads a struct as HINFOPT takes it: cells of matrices in A to E, a function handle for the
 * coefficients of each in f, and the box in bounds.lb and bounds.ub.
 */
final class HandleStruct {
  private static final List<Slot> SLOTS = ModelKind.SYSTEM.slots();

  private final Pool pool;
  private final Sketch sketch;
  private final List<String> parameters = new ArrayList<>();

  HandleStruct(Pool pool, Sketch sketch) {
    this.pool = pool;
    this.sketch = sketch;
  }

  static boolean isIn(Pool pool) {
    return SLOTS.stream().anyMatch(slot -> pool.field("f." + slot.name()).isPresent())
        && (pool.field("bounds.lb").isPresent()
            || pool.field("bounds.ub").isPresent()
            || pool.named("A").stream().anyMatch(each -> each.label().cell()));
  }

  void read() {
    double[] lower = bound("bounds.lb");
    double[] upper = bound("bounds.ub");
    if (lower.length != upper.length) {
      throw fault(
          "'"
              + name("bounds.lb")
              + "' has "
              + lower.length
              + " entries and '"
              + name("bounds.ub")
              + "' has "
              + upper.length
              + ". Give both one for each parameter.");
    }
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]) {
        throw fault(
            "entry "
                + (i + 1)
                + " of '"
                + name("bounds.lb")
                + "' is above that of '"
                + name("bounds.ub")
                + "'. Swap them.");
      }
      parameters.add(sketch.parameter(i + 1, lower[i], upper[i]));
    }
    SLOTS.forEach(this::fill);
    readStart(lower, upper);
    // The rest names the gradients, which are found by differentiation here.
    pool.all().stream()
        .filter(each -> each.variable().text().isPresent() && each.shown().startsWith(pool.scope()))
        .forEach(sketch::accountFor);
  }

  /** A MAT export holds the point of its result beside the struct. */
  private void readStart(double[] lower, double[] upper) {
    Optional<Candidate> found =
        pool.beside("parameter_values", sketch.files())
            .filter(
                each ->
                    !each.isComplex()
                        && each.shape().equals(Optional.of(new Shape(lower.length, 1))));
    if (found.isEmpty()) {
      return;
    }
    double[] start = Handle.entries(found.get().variable().parts().get(0));
    if (IntStream.range(0, start.length)
        .allMatch(i -> lower[i] <= start[i] && start[i] <= upper[i])) {
      sketch.accountFor(found.get());
      IntStream.range(0, start.length).forEach(i -> sketch.start(parameters.get(i), start[i]));
    }
  }

  private double[] bound(String field) {
    Candidate found =
        pool.field(field)
            .orElseThrow(
                () ->
                    fault(
                        "'"
                            + name(field)
                            + "' is missing. Store the box in bounds.lb and bounds.ub."));
    sketch.accountFor(found);
    DMatrixSparseCSC matrix = found.realMatrix();
    if (Math.min(matrix.numRows, matrix.numCols) > 1
        || Math.max(matrix.numRows, matrix.numCols) > Handle.MOST_ENTRIES) {
      throw fault(
          found.quoted()
              + " must be a vector of at most "
              + Handle.MOST_ENTRIES
              + " entries. Give one for each parameter.");
    }
    return Handle.entries(matrix);
  }

  private void fill(Slot target) {
    String slot = target.name();
    List<Candidate> terms =
        pool.named(slot).stream()
            .filter(
                each ->
                    pool.isInScope(each)
                        && (each.label().cell() || each.label().number() == Label.UNNUMBERED))
            .toList();
    if (target.absence() != Slot.Absence.MISSING && Terms.standForNone(terms, target)) {
      terms.forEach(sketch::accountFor);
      return;
    }
    if (terms.isEmpty()) {
      sketch.equation(slot, "");
      sketch.gap("'" + name(slot) + "' is missing, and is not assumed. Give it.");
      return;
    }
    List<Formula> matrices = terms.stream().map(this::declared).toList();
    try {
      List<Formula> coefficients = coefficients(slot, terms.size());
      sketch.equation(
          slot,
          IntStream.range(0, terms.size())
              .mapToObj(i -> coefficients.get(i).times(matrices.get(i)))
              .reduce(Formula::plus)
              .orElseThrow()
              .text());
    } catch (InputException e) {
      sketch.equation(slot, "");
      sketch.gap(e.getMessage() + " Write the equation for " + slot + " by hand.");
    }
  }

  private Formula declared(Candidate term) {
    Object unused = term.size();
    return Formula.name(sketch.matrix(term));
  }

  private List<Formula> coefficients(String slot, int count) {
    String field = "'" + name("f." + slot) + "'";
    Optional<Candidate> handle = pool.field("f." + slot);
    if (handle.isEmpty() && count == 1) {
      sketch.guess(field + " is missing, so " + slot + " is taken as constant.");
      return List.of(Formula.number(1));
    }
    Variable function =
        handle
            .orElseThrow(() -> new InputException("The handle " + field + " is missing."))
            .variable();
    String text =
        function
            .text()
            .orElseThrow(
                () ->
                    new InputException(
                        field + " is " + function.kind() + " without a text that can be read."));
    String subject = "The handle " + field + ", " + Equation.abbreviate(text) + ", ";
    List<Formula> coefficients;
    try {
      coefficients = Handle.parse(text, parameters, function.captured());
    } catch (InputException e) {
      throw new InputException(subject + "is beyond HinfMin: " + e.getMessage(), e);
    }
    if (coefficients.size() != count) {
      throw new InputException(
          subject
              + "gives "
              + coefficients.size()
              + " coefficients, but '"
              + name(slot)
              + "' has "
              + count
              + " matrices.");
    }
    return coefficients;
  }

  private String name(String field) {
    return pool.scope().isEmpty() ? field : pool.scope() + "." + field;
  }

  private InputException fault(String message) {
    return new InputException(message).at(pool.all().get(0).file().toString());
  }
}
