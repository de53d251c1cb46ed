package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hinfmin.model.ModelKind;

/** The section that holds a model's equations, and their kind. */
public record Form(ModelKind kind, YamlValue section) {
  /** The form among a file's sections, if there is one. More than one is a fault. */
  public static Optional<Form> among(Map<String, YamlValue> sections) {
    var forms = new ArrayList<Form>();
    for (ModelKind kind : ModelKind.values()) {
      YamlValue section = sections.get(kind.section());
      if (section != null && kind != ModelKind.WHOLE_PLANT) {
        forms.add(new Form(kind.isPlant() ? plantKind(section) : kind, section));
      }
    }
    if (forms.size() > 1) {
      throw forms
          .get(1)
          .section
          .fault(
              "a model has only one of 'system', 'structure', 'plant' and 'loop'. Remove the"
                  + " others.");
    }
    return forms.stream().findFirst();
  }

  /** The keys that the section may have. A misspelt one may belong to either form of a plant. */
  List<String> keys() {
    return kind.isPlant()
        ? Stream.of(ModelKind.PLANT, ModelKind.WHOLE_PLANT)
            .flatMap(each -> each.keys().stream())
            .distinct()
            .toList()
        : kind.keys();
  }

  private static ModelKind plantKind(YamlValue section) {
    Map<String, YamlValue> entries = section.entries();
    Optional<String> whole = firstOwn(entries.keySet(), ModelKind.WHOLE_PLANT, ModelKind.PLANT);
    Optional<String> block = firstOwn(entries.keySet(), ModelKind.PLANT, ModelKind.WHOLE_PLANT);
    if (whole.isPresent() && block.isPresent()) {
      throw Objects.requireNonNull(entries.get(whole.get()))
          .fault(
              "'"
                  + whole.get()
                  + "' belongs to a plant as one system, and '"
                  + block.get()
                  + "' to one in blocks. Write either B, C, D, measurements and controls, or B1,"
                  + " B2, C1, C2 and D11 to D22.");
    }
    return whole.isPresent() ? ModelKind.WHOLE_PLANT : ModelKind.PLANT;
  }

  private static Optional<String> firstOwn(Set<String> keys, ModelKind kind, ModelKind other) {
    return keys.stream()
        .filter(key -> kind.keys().contains(key) && !other.keys().contains(key))
        .findFirst();
  }
}
