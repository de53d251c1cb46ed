package org.hinfmin.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Dimension;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Shape;
import org.hinfmin.model.Sizes;
import org.hinfmin.model.Slot;
import org.hinfmin.model.internal.equation.Equation;

/** A section's matrices, which fit each other, and what stands for those that are left out. */
final class Slots {
  private final ModelKind kind;
  private final YamlValue section;
  private final Map<String, AffineMatrix> matrices = new HashMap<>();
  private final Sizes sizes = new Sizes();

  Slots(ModelKind kind, YamlValue section) {
    this.kind = kind;
    this.section = section;
  }

  /** Fills a slot from an entry, whose fault it is if the matrix does not fit the earlier ones. */
  void put(String name, AffineMatrix matrix, YamlValue entry) {
    String label =
        entry.isList() || entry.isMap() ? name : "'" + Equation.abbreviate(entry.text()) + "'";
    var shape = new Shape(matrix.rows(), matrix.columns());
    Optional<String> misfit = sizes.misfit(label, shape, kind.slot(name));
    if (misfit.isPresent()) {
      throw entry.fault(misfit.get());
    }
    sizes.add(kind.slot(name), shape);
    matrices.put(name, matrix);
  }

  boolean has(String name) {
    return matrices.containsKey(name);
  }

  int count(Dimension dimension) {
    return sizes.count(dimension).orElse(0);
  }

  AffineMatrix get(String name) {
    AffineMatrix given = matrices.get(name);
    if (given != null) {
      return given;
    }
    Slot slot = kind.slot(name);
    return slot.absence() == Slot.Absence.IDENTITY && sizes.count(slot.rows()).isPresent()
        ? AffineMatrix.identity(count(slot.rows()))
        : AffineMatrix.zero(count(slot.rows()), count(slot.columns()));
  }

  /** The system of the slots E to D. */
  ParametricSystem toSystem(List<Parameter> parameters) {
    return build(parameters, get("E"), get("A"), get("B"), get("C"), get("D"));
  }

  /** A system whose faults are those of the section. */
  ParametricSystem build(
      List<Parameter> parameters,
      AffineMatrix e,
      AffineMatrix a,
      AffineMatrix b,
      AffineMatrix c,
      AffineMatrix d) {
    return section.placing(() -> new ParametricSystem(parameters, e, a, b, c, d));
  }
}
