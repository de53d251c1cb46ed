package org.hinfmin.model.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hinfmin.model.internal.equation.Equation;

/** Restates a first-order system as a structure, the one form that is searched at ω ≥ 0 alone. */
public final class MasslessStructure {
  private MasslessStructure() {}

  /**
   * The equations of E q' − A q = B u, y = C q + D u. One that is empty stays so, and E is not
   * optional.
   *
   * @param system the equations by the slots of a system
   */
  public static Map<String, String> of(Map<String, String> system) {
    String e = system.getOrDefault("E", "");
    var structure = new LinkedHashMap<String, String>();
    structure.put("mass", prefixed("0*", e));
    structure.put("damping", e);
    structure.put("stiffness", prefixed("-", system.getOrDefault("A", "")));
    structure.put("input", system.getOrDefault("B", ""));
    structure.put("position-output", system.getOrDefault("C", ""));
    if (system.containsKey("D")) {
      structure.put("feedthrough", system.get("D"));
    }
    return structure;
  }

  private static String prefixed(String factor, String equation) {
    return equation.isEmpty()
        ? ""
        : factor + (Equation.isName(equation) ? equation : "(" + equation + ")");
  }
}
