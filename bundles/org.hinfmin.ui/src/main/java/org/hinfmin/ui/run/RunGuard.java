package org.hinfmin.ui.run;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.hinfmin.ui.shared.Parts;

/** Keeps the workbench from closing on a run. The run is stopped, and stores its best point. */
final class RunGuard implements IWorkbenchListener {
  static final RunGuard INSTANCE = new RunGuard();

  private RunGuard() {}

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    IJobManager jobs = Job.getJobManager();
    String running =
        Arrays.stream(jobs.find(EngineJob.class))
            .map(Job::getName)
            .collect(Collectors.joining("\n"));
    if (running.isEmpty()) {
      return true;
    }
    if (!forced
        && Parts.ask(
                "A Run Is Still Working",
                running + "\n\nIf you stop it, its best point so far is stored as a result.",
                "&Stop and Exit",
                "&Keep Running")
            != 0) {
      return false;
    }
    jobs.cancel(EngineJob.class);
    try {
      new ProgressMonitorDialog(Parts.page().getWorkbenchWindow().getShell())
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask("Verifying and storing the best point", IProgressMonitor.UNKNOWN);
                jobs.join(EngineJob.class, monitor);
              });
      return true;
    } catch (InvocationTargetException | InterruptedException cancelled) {
      return false;
    }
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    // All has been done before.
  }
}
