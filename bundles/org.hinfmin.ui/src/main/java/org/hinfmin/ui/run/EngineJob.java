package org.hinfmin.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Model;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.ui.document.Moves;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;

/** A computation in the background. It hands the engine's progress to Eclipse's, and to a view. */
public abstract class EngineJob extends Job {
  private final List<Iteration> iterations = new CopyOnWriteArrayList<>();
  private volatile List<String> parameters = List.of();
  private volatile FrequencyUnit unit = FrequencyUnit.RADIANS_PER_SECOND;
  private volatile String stage = "waiting";
  private volatile boolean stopping;
  private volatile boolean finished;
  private volatile Optional<IFile> product = Optional.empty();
  private volatile Runnable observer = () -> {};

  protected EngineJob(String name) {
    super(name);
  }

  /** Does the work, and says in a few words how it ended. */
  protected abstract String compute(Progress progress) throws CoreException;

  protected final Model load(Path file, Progress progress) {
    progress.stage("reading the model");
    Model model = Services.engine().load(file);
    parameters = model.system().parameters().stream().map(Parameter::name).toList();
    return model;
  }

  @Override
  protected final IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    String outcome = "failed";
    try {
      outcome = compute(progress(monitor));
    } catch (InputException | CoreException | OutOfMemoryError e) {
      Parts.report(new InputException(Workspace.shortened(e), e));
    } finally {
      finished = true;
      show(outcome);
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  @Override
  protected final void canceling() {
    stopping = true;
    observer.run();
  }

  @Override
  public final boolean belongsTo(Object family) {
    return family == EngineJob.class;
  }

  private Progress progress(IProgressMonitor monitor) {
    return new Progress() {
      @Override
      public void stage(String description) {
        monitor.subTask(description);
        show(description);
      }

      @Override
      public void iteration(Iteration iteration) {
        iterations.add(iteration);
        observer.run();
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }

  private void show(String text) {
    stage = text;
    observer.run();
  }

  /** Names a file that the Run view is to offer. */
  protected final void offer(IFile file) {
    product = Optional.of(file);
  }

  void follow(Moves moves) {
    product = product.map(moves::now);
  }

  /** That file, once the job has ended. */
  Optional<IFile> product() {
    return product.filter(any -> finished);
  }

  /** The observer is called on the job's threads. */
  void observe(Runnable newObserver) {
    observer = newObserver;
  }

  List<Iteration> iterations() {
    return iterations;
  }

  FrequencyUnit unit() {
    return unit;
  }

  /** Has the steps' frequencies shown in this unit. */
  final void showIn(FrequencyUnit chosen) {
    unit = chosen;
  }

  List<String> parameters() {
    return parameters;
  }

  String stage() {
    return stopping && !finished ? "stopping, and verifying the best point so far" : stage;
  }

  boolean canStop() {
    return !stopping && !finished;
  }
}
