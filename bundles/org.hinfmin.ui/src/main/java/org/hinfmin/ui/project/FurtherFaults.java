package org.hinfmin.ui.project;

import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.edit.Checks;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.ui.shared.DataIndex;
import org.hinfmin.ui.shared.Workspace;

/** Finds the faults of a model that lie behind the first, at which the engine's reader stops. */
final class FurtherFaults {
  /**
   * A fault of one entry.
   *
   * @param key as in {@code system.A}
   */
  record Fault(String key, int line, String message) {}

  private FurtherFaults() {}

  /** At most one for each entry, and none if the file is not YAML. */
  static List<Fault> of(IFile file) throws CoreException {
    HinfResource resource;
    try {
      resource = HinfResource.of(Workspace.text(file));
    } catch (InputException e) {
      return List.of();
    }
    Map<Element, String> keys = resource.keys();
    var messages = new LinkedHashMap<String, String>();
    var shapes = new HashMap<String, Shape>();
    for (MatrixSpec matrix : resource.model().getMatrices()) {
      try {
        Shape shape =
            Checks.inlineShape(matrix.getSource())
                .orElseGet(
                    () -> DataIndex.referenced(Workspace.path(file), matrix.getSource()).shape());
        shapes.put(matrix.getName(), shape);
      } catch (InputException | InvalidPathException | OutOfMemoryError e) {
        messages.put(keys.get(matrix), Workspace.shortened(e));
      }
    }
    var checks = new Checks(resource, shapes);
    keys.forEach(
        (element, key) ->
            checks
                .fault(element)
                .ifPresent(
                    message ->
                        messages.putIfAbsent(
                            element instanceof TermSpec term ? keys.get(term.getSlot()) : key,
                            message)));
    return messages.entrySet().stream()
        .map(entry -> new Fault(entry.getKey(), resource.line(entry.getKey()), entry.getValue()))
        .toList();
  }
}
