package org.hinfmin.ui.wizard;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.hinfmin.model.ModelKind;

/** Radio buttons for the kinds of an empty model. */
final class KindChoice {
  private KindChoice() {}

  /** Adds the buttons to a form of two columns, with the first one selected if that is wanted. */
  static void add(Composite form, boolean selectFirst, Consumer<ModelKind> listener) {
    for (ModelKind kind : ModelKind.values()) {
      String label =
          switch (kind) {
            case SYSTEM -> "An empty system: E x' = A x + B u, y = C x + D u";
            case STRUCTURE -> "An empty structure: mass, damping and stiffness";
            case LOOP -> "A feedback loop: a transfer function, weights and a PID controller";
            case PLANT -> "An empty plant, with a controller to design";
            case WHOLE_PLANT -> "The same as one system, with numbers of measurements and controls";
          };
      Wizards.radio(
          form, label, selectFirst && kind == ModelKind.SYSTEM, () -> listener.accept(kind));
    }
  }
}
