package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.Blocks;
import org.hinfmin.model.Interconnection;
import org.hinfmin.model.internal.equation.Axis;
import org.hinfmin.model.internal.equation.MatrixSum;
import org.hinfmin.model.internal.equation.Scalar;

/**
 * Springs, dampers and masses at a structure's nodes. Each is a term of its own, a coefficient
 * times v v', so that solvers can see its rank of one. The degrees of freedom of tuned masses
 * follow those of the structure.
 */
final class Attachments {
  static final Attachments NONE = new Attachments(Axis.plain(0));

  /** Each term keeps an index as long as the system. */
  private static final int MOST = 200;

  /** The square of this many entries is what a term then holds. */
  private static final int WIDEST = 1000;

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("at", "to"), Arrays.stream(AttachedPart.values()).map(AttachedPart::key))
          .toList();

  /** The vector v is given by its entries. */
  private record Part(AttachedPart kind, Scalar value, SortedMap<Integer, Double> direction) {}

  private final Axis host;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, SortedMap<Integer, Double>> strokes = new HashMap<>();
  private int tunedMasses;

  private Attachments(Axis host) {
    this.host = host;
  }

  static Attachments read(YamlValue section, Axis host, Declarations declarations, Faults faults) {
    Collection<YamlValue> entries = section.entries().values();
    if (entries.size() > MOST) {
      throw section.fault(
          "there are more than "
              + MOST
              + " attachments. Add those that are alike to the finite-element model, and export"
              + " them as one matrix.");
    }
    var attachments = new Attachments(host);
    section
        .entries()
        .forEach((name, entry) -> faults.attempt(() -> attachments.add(name, entry, declarations)));
    return attachments;
  }

  int tunedMasses() {
    return tunedMasses;
  }

  /** What they add to a slot, on the structure's degrees of freedom and then their own. */
  AffineMatrix addedTo(String slot) {
    int size = host.size() + tunedMasses;
    return new AffineMatrix(
        size,
        size,
        parts.stream()
            .filter(part -> part.kind.slot().equals(slot))
            .map(part -> new Term(part.value.coefficient(), square(part.direction, size)))
            .toList());
  }

  boolean has(String name) {
    return strokes.containsKey(name);
  }

  /**
   * The structure with a further output for each of these attachments: how far its two ends move
   * against each other.
   */
  ParametricSystem withStrokes(ParametricSystem structure, List<String> names) {
    int outputs = structure.outputs() + names.size();
    var rows = new DMatrixSparseCSC(names.size(), structure.order(), 0);
    IntStream.range(0, names.size())
        .forEach(
            k ->
                Objects.requireNonNull(strokes.get(names.get(k)))
                    .forEach((column, weight) -> rows.set(k, column, weight)));
    ParametricSystem longer =
        Interconnection.like(
            structure,
            structure.e(),
            structure.a(),
            structure.b(),
            new Blocks(outputs, structure.order())
                .add(0, 0, 1, structure.c())
                .add(structure.outputs(), 0, 1, AffineMatrix.constant(rows))
                .sum(),
            new Blocks(outputs, structure.inputs()).add(0, 0, 1, structure.d()).sum());
    return structure.modalDamping().map(longer::withModalDamping).orElse(longer);
  }

  private void add(String name, YamlValue entry, Declarations declarations) {
    Map<String, YamlValue> keys = entry.entries(KEYS);
    Optional<String> misfit = AttachedPart.misfit(keys.keySet());
    if (misfit.isPresent()) {
      throw entry.fault(misfit.get());
    }
    if (!keys.values().stream().allMatch(declarations::canEvaluate)) {
      return;
    }
    SortedMap<Integer, Double> stretch =
        direction(Objects.requireNonNull(keys.get("at")), declarations);
    YamlValue to = keys.get("to");
    if (to != null) {
      direction(to, declarations)
          .forEach((row, weight) -> stretch.merge(row, -weight, Double::sum));
    }
    if (stretch.values().stream().allMatch(weight -> weight == 0)) {
      throw entry.fault(
          "its two ends are at the same place. Change 'to', or leave it out for the ground.");
    }
    int own = host.size() + tunedMasses;
    if (keys.containsKey(AttachedPart.TUNED_MASS.key())) {
      stretch.put(own, -1.0);
      tunedMasses++;
    }
    strokes.put(name, stretch);
    for (AttachedPart kind : AttachedPart.values()) {
      YamlValue value = keys.get(kind.key());
      if (value != null) {
        parts.add(
            new Part(
                kind,
                declarations.scalar(value),
                kind == AttachedPart.TUNED_MASS ? new TreeMap<>(Map.of(own, 1.0)) : stretch));
      }
    }
  }

  /** A place, or an equation for a column, which may also point in a skew direction. */
  private SortedMap<Integer, Double> direction(YamlValue place, Declarations declarations) {
    if (place.isList() || !(declarations.evaluate(place) instanceof MatrixSum column)) {
      return new TreeMap<>(Map.of(Locations.row(place, host, "the structure"), 1.0));
    }
    boolean fits =
        place
            .placing(() -> host.commonWith(column.rowAxis()))
            .filter(common -> common.size() == host.size())
            .isPresent();
    if (!fits || column.columns() != 1) {
      throw place.fault(
          "this is "
              + column.rows()
              + " x "
              + column.columns()
              + ", but a place is one column of the structure's "
              + host.size()
              + " rows. Write one, or a node as in [12, UZ].");
    }
    var entries = new TreeMap<Integer, Double>();
    for (Term term : column.on(host, column.columnAxis()).toAffine().terms()) {
      double weight =
          Scalar.behind(term.coefficient())
              .orElseThrow()
              .asConstant()
              .orElseThrow(
                  () ->
                      place.fault(
                          "a place is real and constant. Put parameters into the attachment's"
                              + " values."));
      for (int p = 0; p < term.matrix().nz_length; p++) {
        entries.merge(term.matrix().nz_rows[p], weight * term.matrix().nz_values[p], Double::sum);
      }
    }
    entries.values().removeIf(weight -> weight == 0);
    if (entries.isEmpty() || entries.size() > WIDEST) {
      throw place.fault(
          "this column has "
              + entries.size()
              + " entries that are not zero. Give one with 1 to "
              + WIDEST
              + ".");
    }
    return entries;
  }

  private static DMatrixSparseCSC square(SortedMap<Integer, Double> vector, int size) {
    var entries = new DMatrixSparseTriplet(size, size, vector.size() * vector.size());
    vector.forEach(
        (column, right) ->
            vector.forEach((row, left) -> entries.addItem(row, column, left * right)));
    return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
  }
}
