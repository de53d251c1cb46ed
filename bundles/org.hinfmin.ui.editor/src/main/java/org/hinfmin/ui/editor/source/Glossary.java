package org.hinfmin.ui.editor.source;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hinfmin.model.ModelText;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.edit.Checks;
import org.hinfmin.model.emf.edit.Labels;
import org.hinfmin.model.emf.text.ModelKeys;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.diagram.Findings;
import org.hinfmin.ui.shared.Services;

/** The words that may stand at a place in a model, each with what it means. */
record Glossary(Diagram diagram, Findings findings) {
  Map<String, String> at(Cursor cursor) {
    if (cursor.isKey()) {
      return ModelKeys.under(cursor.path(), Services.options());
    }
    List<String> path = cursor.path();
    if (path.isEmpty()
        || List.of("format", "name", "solver", "parameters", "frequency-unit")
            .contains(path.get(0))) {
      return Map.of();
    }
    return path.get(0).equals("matrices") && !path.contains("of") ? files(cursor.word()) : names();
  }

  /** While the text is no YAML, these are the names that it had when it last was. */
  private Map<String, String> names() {
    var names = new LinkedHashMap<String, String>();
    ModelSpec model = diagram.resource().model();
    Checks checks = findings.checks();
    model
        .getParameters()
        .forEach(each -> names.put(each.getName(), "The parameter " + Labels.of(each)));
    for (MatrixSpec matrix : model.getMatrices()) {
      names.put(
          matrix.getName(),
          "A matrix"
              + checks.outlineOf(matrix).map(outline -> " of " + outline).orElse("")
              + (matrix.getSource().startsWith("[") ? "" : ", from " + matrix.getSource()));
    }
    model
        .getAttachments()
        .forEach(each -> names.put(each.getName(), "An attachment; as an output, its stroke"));
    names.putIfAbsent("s", "The Laplace variable");
    names.putIfAbsent("i", "The imaginary unit");
    names.putIfAbsent("pi", "3.14159");
    ModelText.functions().forEach(each -> names.putIfAbsent(each, "A function of a scalar"));
    return names;
  }

  /** The files in the folder that has been typed so far. */
  private Map<String, String> files(String begun) {
    String folder = begun.substring(0, begun.lastIndexOf('/') + 1);
    var files = new TreeMap<String, String>();
    findings.place().map(model -> model.resolveSibling(folder).toFile().listFiles()).stream()
        .flatMap(Arrays::stream)
        .filter(file -> !file.getName().matches("\\..*|results|.*\\.(hinf|layout)"))
        .forEach(
            file ->
                files.put(
                    folder + file.getName() + (file.isDirectory() ? "/" : ""),
                    file.isDirectory() ? "A folder" : "A data file"));
    return files;
  }
}
