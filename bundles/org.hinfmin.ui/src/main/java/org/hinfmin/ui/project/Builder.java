package org.hinfmin.ui.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.hinfmin.api.InputException;
import org.hinfmin.model.ModelFault;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.shared.DataIndex;
import org.hinfmin.ui.shared.Problems;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/** Checks models and data files with the engine's own readers, and marks results that are stale. */
public final class Builder extends IncrementalProjectBuilder {

  private static final List<String> DATA_EXTENSIONS = List.of("mat", "mtx");

  /** Reading a large model takes seconds, in which saving must not have to wait. */
  @Override
  public @Nullable ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }

  @Override
  protected IProject @Nullable [] build(
      int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    Predicate<IFile> changed =
        file -> delta == null || delta.findMember(file.getProjectRelativePath()) != null;
    boolean anyData = delta == null || Workspace.touchesData(delta);
    for (String extension : DATA_EXTENSIONS) {
      check(extension, changed, monitor, this::checkData);
    }
    check(
        Workspace.MODEL_EXTENSION,
        file -> anyData || changed.test(file),
        monitor,
        this::checkModel);
    check(ResultFile.EXTENSION, file -> true, monitor, this::checkResult);
    return null;
  }

  private void check(
      String extension,
      Predicate<IFile> wanted,
      IProgressMonitor monitor,
      Function<Path, List<String>> warnings)
      throws CoreException {
    for (IFile file : Workspace.files(getProject(), extension)) {
      if (monitor.isCanceled()) {
        forgetLastBuiltState();
        return;
      }
      if (wanted.test(file)) {
        List<Map<String, Object>> markers;
        try {
          markers =
              warnings.apply(Workspace.path(file)).stream()
                  .map(warning -> marker(IMarker.SEVERITY_WARNING, warning))
                  .toList();
        } catch (ModelFault e) {
          markers = e.all().stream().map(Builder::marker).toList();
        } catch (InputException | OutOfMemoryError e) {
          markers = List.of(marker(IMarker.SEVERITY_ERROR, Workspace.shortened(e)));
        }
        mark(file, markers);
      }
    }
  }

  private List<String> checkData(Path file) {
    return DataIndex.of(file).isEmpty() ? List.of("This file holds no matrix.") : List.of();
  }

  private List<String> checkModel(Path file) {
    return Services.engine().load(file).warnings();
  }

  private List<String> checkResult(Path file) {
    List<String> changed = ResultFile.changedSources(file, ResultFile.read(file));
    return changed.isEmpty()
        ? List.of()
        : List.of("Stale: " + String.join(", ", changed) + " changed since this run.");
  }

  private static Map<String, Object> marker(int severity, String message) {
    return Map.of(IMarker.SEVERITY, severity, IMarker.MESSAGE, message);
  }

  private static Map<String, Object> marker(ModelFault fault) {
    var attributes =
        new HashMap<>(marker(IMarker.SEVERITY_ERROR, Workspace.shortened(fault.reason())));
    attributes.put(Problems.KEY, fault.place().key());
    if (fault.place().line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, fault.place().line());
    }
    return attributes;
  }

  private static void mark(IFile file, List<Map<String, Object>> markers) throws CoreException {
    if (file.exists()) {
      file.deleteMarkers(Problems.TYPE, false, IResource.DEPTH_ZERO);
      for (Map<String, Object> attributes : markers) {
        file.createMarker(Problems.TYPE, attributes);
      }
    }
  }
}
