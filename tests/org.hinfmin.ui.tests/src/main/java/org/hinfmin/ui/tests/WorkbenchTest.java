package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real workbench, worked as a new user would. */
class WorkbenchTest extends Scenario {

  @Test
  void fromAnEmptyProjectToASweepWithoutTypingYaml(@TempDir Path folder) throws Exception {
    // The gain is (1 + g²)/(1 + g), which is least at g = √2 − 1.
    String files =
        String.join(
            "; ",
            matrix(folder, "K", "2 2\n-1\n0\n0\n-2"),
            matrix(folder, "F", "2 2\n1\n0\n0\n0"),
            matrix(folder, "b", "2 1\n1\n0"),
            matrix(folder, "c", "1 2\n1\n0"));
    IFile model = newProject("walk", EMPTY_SYSTEM);
    User.press("Import...");
    User.fill(files);
    User.see("c.mtx");
    User.press("Write the equations from the names and sizes");
    User.press("Finish");
    User.awaitMainWindow();

    connect("matrices.K", "system.A");
    connect("matrices.B", "system.A");
    User.see("B is 2 x 1, but A must be square");
    connect("matrices.B", "system.B");
    connect("matrices.C", "system.C");
    place("Parameter", "system.D", -560, 70);
    User.enter("g = [0, 3]");
    place("Term", "system.D", -280, 70);
    User.key("Return");
    User.enter("-1");
    connect("parameters.g", "draft:1");
    connect("matrices.F", "draft:1");
    connect("draft:1", "system.A");
    User.click(node("C:C:1"));
    User.key("F2");
    User.enter("1 + g^2");
    User.key("l");

    User.key("ctrl+r");
    User.press("Run");
    User.see("converged to 0.8284271247");
    User.see("0.8284271247 at 0 rad/s");
    assertTrue(model.readString().contains("  A: K - g*F\n"), model.readString());
    User.press("Sweep");
    User.press("Start Sweep");
    User.see("Sweeping g: done");
    IFile result = model.getProject().getFile("results/model-1.hinfresult");
    double[] norms =
        ResultFile.read(result.getLocation().toPath()).objects("sweeps").get(0).numbers("norms");
    assertEquals(2.5, norms[norms.length - 1], 1e-12);

    User.press("walk/model.hinf");
    Map<String, Rectangle> layout = User.ask(() -> canvas().orElseThrow().screenBounds());
    closeEverything();
    model.getProject().close(null);
    model.getProject().open(null);
    open(model);
    User.awaitThat("the same layout", () -> canvas().orElseThrow().screenBounds().equals(layout));
    open(result);
    User.see("as they were for this run");
    model.setContents(
        model.readString().replace("[0, 3]", "[0, 4]").getBytes(StandardCharsets.UTF_8),
        IResource.FORCE,
        null);
    User.see("Stale: model.hinf changed");
  }

  @Test
  void undoAndRedoRestoreTheTextAndTheLayout() throws Exception {
    IFile model = projectWith("undo", SMALL);
    Rectangle before = node("parameters.k");
    User.click(before);
    User.key("Return");
    User.enter("gain");
    User.key("ctrl+Right");
    User.awaitThat(
        "the move",
        () -> canvas().orElseThrow().screenBounds().get("parameters.gain").x > before.x);
    User.key("ctrl+s");
    awaitSaved();
    assertEquals(SMALL.replace("k:", "gain:").replace("P * k", "gain*P"), model.readString());

    User.key("ctrl+a");
    User.key("Delete");
    User.awaitThat("only the slots", () -> canvas().orElseThrow().screenBounds().size() == 5);
    IntStream.range(0, 3).forEach(step -> User.key("ctrl+z"));
    assertEquals(before, node("parameters.k"));
    User.key("ctrl+s");
    awaitSaved();
    assertEquals(SMALL, model.readString());
    User.key("ctrl+shift+z");
    assertEquals(before.x, node("parameters.gain").x);
  }

  @Test
  void aBrokenFileOpensAsTextAndLosesNothing() throws Exception {
    String broken = SMALL.replace("C: v\n", "C: [[1");
    IFile model = projectWith("broken", broken);
    StyledText source = (StyledText) User.see("# stiffness");
    IMarker marker =
        User.await(
            "a marker",
            () ->
                problems(model).stream()
                    .filter(each -> each.getAttribute(IMarker.MESSAGE, "").contains("YAML"))
                    .findFirst());
    assertEquals(11, marker.getAttribute(IMarker.LINE_NUMBER, 0));
    User.press("Diagram");
    User.see("The source cannot be drawn: line 11");
    User.key("p");
    User.press("Source");
    assertEquals(broken, User.ask(source::getText));

    User.click(User.ask(() -> source.getDisplay().map(source, null, source.getClientArea())));
    User.key("ctrl+End");
    User.type("]]");
    User.key("ctrl+s");
    User.awaitThat("no marker", () -> problems(model).isEmpty());
    User.press("Diagram");
    assertTrue(node("parameters.k").width > 0);
  }

  @Test
  void aStoppedRunKeepsItsBestPoint() throws Exception {
    IFile model = startSlowRun("stop");
    User.press("Stop");
    User.see("stopped early at");
    User.see("the run was cancelled");
    Json result = result(model);
    assertEquals("cancelled", result.text("status"));
    assertTrue(result.number("norm") > 0.657);
  }
}
