package org.hinfmin.model.emf.text;

import java.util.Locale;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Slot;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.SlotSpec;

/** Relates the Ecore model to the table of kinds and slots. */
public final class Kinds {
  private Kinds() {}

  public static ModelKind of(ModelSpec model) {
    ModelKind named = ModelKind.valueOf(model.getKind().toUpperCase(Locale.ROOT));
    return named.isPlant() && model.getSlots().stream().anyMatch(slot -> slot.getName().equals("B"))
        ? ModelKind.WHOLE_PLANT
        : named;
  }

  public static Slot slot(SlotSpec slot) {
    return of((ModelSpec) slot.eContainer()).slot(slot.getName());
  }

  /** The text of a model that has no equations yet, or for a loop, some to overwrite. */
  public static String emptyText(ModelKind kind) {
    return HinfResource.EMPTY
        + switch (kind) {
          case SYSTEM -> "";
          case LOOP ->
              """
              loop:
                plant: 1/(s + 1)^3
                weights: {S: (s/2 + 0.3)/(s + 3e-4), KS: 0.1}
              controller:
                pid: true
              """;
          case STRUCTURE -> "structure:\n";
          case PLANT -> "plant:\ncontroller:\n  order: 0\n";
          case WHOLE_PLANT -> "plant:\n  measurements: 1\n  controls: 1\ncontroller:\n  order: 0\n";
        };
  }
}
