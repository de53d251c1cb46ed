package org.hinfmin.ui.editor.diagram;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.hinfmin.api.InputException;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.ModelFault;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.edit.Checks;
import org.hinfmin.model.emf.edit.Outline;
import org.hinfmin.ui.shared.DataIndex;
import org.hinfmin.ui.shared.MatrixFacts;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Problems;
import org.hinfmin.ui.shared.Workspace;

/** What is known about a diagram beyond its text: the matrices in its files, and its faults. */
public final class Findings {

  private final Diagram diagram;
  private final Map<String, MatrixFacts> facts = new ConcurrentHashMap<>();
  private final Map<String, String> unreadable = new ConcurrentHashMap<>();
  private final Set<String> requested = new HashSet<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final SourceCheck check = new SourceCheck(this::checked);
  private List<ModelFault> sourceFaults = List.of();

  public Findings(Diagram diagram) {
    this.diagram = diagram;
    diagram.listen(this::requestCheck);
    requestCheck();
  }

  /** Called on the UI thread when something new is known. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Where the model is on the disk, unless its project has gone. */
  public Optional<Path> place() {
    return Optional.ofNullable(diagram.file().getLocation()).map(IPath::toPath);
  }

  private void requestCheck() {
    place().ifPresent(path -> check.request(path, diagram.text()));
  }

  private void checked(List<ModelFault> faults) {
    sourceFaults = faults;
    listeners.forEach(Runnable::run);
  }

  /** What a run would refuse in the text. */
  public List<ModelFault> sourceFaults() {
    return sourceFaults;
  }

  /** Looks at the data files again, since they may have changed. */
  public void refresh() {
    requested.clear();
    check.forgetData();
    requestCheck();
    listeners.forEach(Runnable::run);
  }

  /** Empty for an inline matrix or a port, and while its file is being read in the background. */
  public Optional<MatrixFacts> facts(MatrixSpec matrix) {
    String source = matrix.getSource();
    if (MatrixText.isInFile(source) && place().isPresent() && requested.add(source)) {
      Path model = place().orElseThrow();
      Job.createSystem("Reading " + source, (ICoreRunnable) monitor -> read(model, source))
          .schedule();
    }
    return Optional.ofNullable(facts.get(source));
  }

  private synchronized void read(Path model, String source) {
    try {
      facts.put(source, DataIndex.referenced(model, source));
      unreadable.remove(source);
    } catch (InputException | InvalidPathException | OutOfMemoryError e) {
      facts.remove(source);
      unreadable.put(source, Workspace.shortened(e));
    }
    Parts.later(() -> listeners.forEach(Runnable::run));
  }

  private Optional<Outline> outline(MatrixSpec matrix) {
    return facts(matrix).map(MatrixFacts::outline).or(() -> Outline.inline(matrix.getSource()));
  }

  public Checks checks() {
    var outlines = new HashMap<String, Outline>();
    for (MatrixSpec matrix : diagram.resource().model().getMatrices()) {
      outline(matrix).ifPresent(outline -> outlines.put(matrix.getName(), outline));
    }
    return new Checks(diagram.resource(), outlines);
  }

  /** The fault of each node that has one: by its sizes, or as a run would find it. */
  public Map<Element, String> faults() {
    Checks checks = checks();

    var faults = new HashMap<Element, String>();
    diagram
        .keys()
        .forEach(
            (element, key) ->
                checks
                    .fault(element)
                    .or(
                        () ->
                            Optional.ofNullable(
                                element instanceof MatrixSpec matrix
                                    ? unreadable.get(matrix.getSource())
                                    : null))
                    .or(
                        () ->
                            sourceFaults.stream()
                                .filter(fault -> Problems.concerns(fault.place().key(), key))
                                .findFirst()
                                .map(fault -> Workspace.shortened(fault.reason())))
                    .ifPresent(fault -> faults.put(element, fault)));
    return faults;
  }
}
