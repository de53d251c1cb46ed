package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.hinfmin.api.Progress;
import org.hinfmin.ui.result.Sweeps;
import org.hinfmin.ui.run.EngineJob;
import org.hinfmin.ui.shared.Services;
import org.junit.jupiter.api.Test;

/** Runs that are stopped, overtaken or left alone. */
class RunsTest extends Scenario {
  @Test
  void closingTheWindowAsksAndStoresTheBestPoint() throws Exception {
    IFile model = startSlowRun("closing");
    var veto =
        new IWorkbenchListener() {
          @Override
          public boolean preShutdown(IWorkbench workbench, boolean forced) {
            return false;
          }

          @Override
          public void postShutdown(IWorkbench workbench) {}
        };
    PlatformUI.getWorkbench().addWorkbenchListener(veto);
    try {
      User.key("alt+F4");
      User.press("Keep Running");
      User.awaitMainWindow();
      assertFalse(model.getProject().getFolder("results").exists());
      User.key("alt+F4");
      User.press("Stop and Exit");
      User.see("stopped early at");
      assertEquals("cancelled", result(model).text("status"));
    } finally {
      PlatformUI.getWorkbench().removeWorkbenchListener(veto);
    }
  }

  @Test
  void aRunThatEndsLeavesTheKeyboardWhereItIs() throws Exception {
    startSlowRun("focus");
    appendToSource("# before");
    Job.getJobManager().cancel(EngineJob.class);
    User.see("stopped early at");
    User.type(" and after");
    assertTrue(text().endsWith("# before and after"), text());
    User.press("Show Result");
    User.see("the run was cancelled");
  }

  @Test
  void aStoppedSweepLeavesAFinishedOne() throws Exception {
    IFile model =
        newProject("sweeps", "Example 'heat': a plate under a chip, with two film coefficients");
    User.key("alt+r");
    User.key("s");
    User.press("Run");
    User.see("From a reduced model");
    String finished = result(model).objects("sweeps").toString();
    IFile stored = model.getProject().getFile("results/model-1.hinfresult");
    String outcome =
        Sweeps.add(
            () -> stored,
            Services.engine().load(model.getLocation().toPath()),
            List.of(result(model).object("parameters").keys().get(0)),
            50,
            new Progress() {
              @Override
              public boolean isCancelled() {
                return true;
              }
            });
    assertEquals("stopped; the earlier sweep was kept", outcome);
    assertEquals(finished, result(model).objects("sweeps").toString());
  }

  @Test
  void aModelIsEvaluatedAndItsModesListedWithoutMinimizing() throws Exception {
    projectWith("evaluate", SMALL);
    User.key("alt+r");
    User.key("e");
    User.see("1 to 2");
    User.click(
        User.placeOf(
            User.all(Text.class).stream()
                .filter(field -> User.ask(field::getText).equals("1.5"))
                .findFirst()
                .orElseThrow()));
    User.key("ctrl+a");
    User.enter("1.25");
    User.see("0.8 at 0 rad/s");
    User.key("alt+r");
    User.key("l");
    User.press("Run");
    Table modes =
        User.await(
            "the modes",
            () ->
                User.all(Table.class).stream()
                    .filter(table -> table.getColumnCount() == 4 && table.getItemCount() == 1)
                    .findFirst());
    assertEquals("1.25", User.ask(() -> modes.getItem(0).getText(1)));
  }

  @Test
  void aSliderIsFollowedConfirmedAndComparedWithAPin() throws Exception {
    projectWith("sliding", SMALL);
    User.press("Explore");
    User.see("Peak gain 0.6666667 at 0 rad/s, confirmed; stable");
    User.press("Pin");
    Scale slider = User.all(Scale.class).get(0);
    User.ask(slider::setFocus);
    User.key("End");
    User.see("Peak gain 0.5 at 0 rad/s, confirmed");
    Table pins =
        User.all(Table.class).stream()
            .filter(table -> User.ask(table::getColumnCount) == 3)
            .findFirst()
            .orElseThrow();
    assertEquals("-25.0%", User.ask(() -> pins.getItem(0).getText(2)));
    User.press("Poles");
    User.see("All poles of the full system");
    User.press("Step response");
    User.see("is averaged out");
    User.press("Store Result");
    User.see("the peak gain is 0.5");
  }
}
