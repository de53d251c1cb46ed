package org.hinfmin.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Slot;

/** The part of a report that shows the model: its form, its equations and its matrices. */
final class ModelSection {
  private static final Map<String, String> SYMBOLS =
      ModelKind.STRUCTURE.slots().stream()
          .collect(Collectors.toUnmodifiableMap(Slot::name, Slot::symbol));

  private static final String ATTACHED = AttachedPart.SECTION + ".";

  private final Json result;
  private final Json equations;

  private ModelSection(Json result) {
    this.result = result;
    equations = result.object("equations");
  }

  /**
   * The section.
   *
   * @param source the model file's text, for a result that was stored without its equations
   */
  static Html of(Json result, Optional<String> source) {
    var section = new ModelSection(result);
    return Html.section(
        "Model",
        section.equations.keys().isEmpty()
            ? source
                .map(text -> Html.of("pre", text))
                .orElse(
                    Html.of(
                        "p.note",
                        "This result was stored without its equations. Run the model again to see"
                            + " them."))
            : Html.joined(section.form(), section.equations()),
        section.matrices());
  }

  private Html form() {
    String step = equations.has("sample-time") ? "(k+1)" : "′";
    List<String> lines;
    if (equations.has("loop.plant")) {
      lines = List.of("y = G u,  u = K (r − y)", "S = (I + G K)⁻¹,  T = I − S");
    } else if (equations.has("system.numerator")) {
      lines = List.of("y = (numerator / denominator) u");
    } else if (equations.has("structure.mass")) {
      lines =
          List.of(
              "M q″ + " + (isDamped() ? "D q′ + " : "") + "K q = B u",
              "y = "
                  + sum(
                      optional("structure.position-output", "Cp q"),
                      optional("structure.velocity-output", "Cv q′"),
                      optional("structure.acceleration-output", "Ca q″"),
                      optional("structure.feedthrough", "F u")));
    } else if (equations.has("plant.A")) {
      boolean dynamic = !result.object("controller").texts("AK").isEmpty();
      lines = new ArrayList<>(plant(optional("plant.E", "E ") + "x" + step));
      lines.add(dynamic ? "ξ" + step + " = AK ξ + BK y" : "");
      lines.add(dynamic ? "u = CK ξ + DK y" : "u = DK y");
    } else {
      lines =
          List.of(
              optional("system.A", optional("system.E", "E ") + "x" + step + " = A x + B u"),
              "y = " + sum(optional("system.C", "C x"), optional("system.D", "D u")));
    }
    return Html.of(
        "p.form",
        lines.stream()
            .filter(line -> !line.isEmpty())
            .map(line -> Html.of("span", subscripted(line)))
            .toList());
  }

  private boolean isDamped() {
    return equations.keys().stream()
        .anyMatch(
            key ->
                key.startsWith("structure.damping")
                    || (key.startsWith(ATTACHED)
                        && equations.text(key).contains(AttachedPart.DAMPER.key() + ": ")));
  }

  private List<String> plant(String change) {
    if (equations.has("plant.B")) {
      return List.of(
          change + " = A x + B [w; u]", "[z; y] = " + sum("C x", optional("plant.D", "D [w; u]")));
    }
    return List.of(
        change + " = A x + B1 w + B2 u",
        "z = " + sum("C1 x", optional("plant.D11", "D11 w"), optional("plant.D12", "D12 u")),
        "y = " + sum("C2 x", optional("plant.D21", "D21 w"), optional("plant.D22", "D22 u")));
  }

  private String optional(String key, String text) {
    return equations.has(key) ? text : "";
  }

  private static String sum(String... terms) {
    return Arrays.stream(terms).filter(term -> !term.isEmpty()).collect(Collectors.joining(" + "));
  }

  static Html subscripted(String symbols) {
    return Html.trusted(
        Html.text(symbols).toString().replaceAll("\\b([A-D])(\\d+|[Kpva])\\b", "$1<sub>$2</sub>"));
  }

  private Html equations() {
    var rows = new ArrayList<List<Object>>();
    for (String key : equations.keys()) {
      String slot = key.substring(key.indexOf('.') + 1);
      Html name =
          key.startsWith("goals.")
              ? Html.text("goal " + slot)
              : key.startsWith(ATTACHED)
                  ? Html.text("attachment " + slot)
                  : SYMBOLS.containsKey(slot)
                      ? Html.joined(
                          Html.of("var", subscripted(SYMBOLS.getOrDefault(slot, ""))),
                          " (" + slot.replace('-', ' ') + ")")
                      : slot.matches("[A-E]\\w*")
                          ? Html.of("var", subscripted(slot))
                          : Html.text(
                              key.replaceFirst("^structure\\.", "").replaceAll("[.-]", " "));
      rows.add(List.of(name, Html.of("code", "= " + equations.text(key))));
    }
    return Html.table("equations", List.of(), rows);
  }

  private Html matrices() {
    return Html.table(
        "numbers",
        List.of("Matrix", "Size", "Nonzeros"),
        result.objects("matrices").stream()
            .map(
                each ->
                    List.<Object>of(
                        Html.of("code", each.text("name")),
                        each.text("rows")
                            + " × "
                            + each.text("columns")
                            + (each.text("complex").equals("true") ? ", complex" : ""),
                        each.text("nonzeros")))
            .toList());
  }
}
