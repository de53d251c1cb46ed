package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.hinfmin.ui.shared.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Structures and plants, from the drawing to the export. */
class DesignTest extends Scenario {
  @Test
  void aStructureIsDrawnAndRun() throws Exception {
    IFile model = newProject("spring", "An empty structure: mass, damping and stiffness");
    User.key("m");
    User.enter("one = [[1]]");
    for (String slot : List.of("mass", "damping", "stiffness", "input", "velocity-output")) {
      connect("matrices.one", "structure." + slot);
    }
    User.key("p");
    User.enter("g = [-4, 2]");
    connect("parameters.g", "damping:one:1");
    User.key("ctrl+r");
    User.press("Require stability");
    User.press("Run");
    // The peak of s/(s² + g s + 1) is 1/|g|, which is least at g = −4, where it is unstable.
    User.see("converged to 0.5");
    assertTrue(model.readString().contains("  damping: g*one\n"), model.readString());
    assertEquals(2, result(model).object("parameters").number("g"));
  }

  @Test
  void goalsAConstraintAndUncertaintyAreDrawnAndRun() throws Exception {
    IFile model =
        projectWith(
            "robust",
            """
            format: 1
            parameters: {a: [0.1, 10], b: [1, 2]}
            matrices: {one: [[1]]}
            system: {A: -a*one, B: b*one, C: one}
            """);
    User.click(node("parameters.b"));
    User.key("Return");
    User.enter("b = [1, 2] uncertain");
    User.key("n");
    User.enter("a <= 4");
    for (String weight : List.of("1", "3")) {
      User.key("g");
      User.see("A gain to lower");
      for (int field = 0; field < 3; field++) {
        User.key("Tab");
      }
      User.enter(weight);
      User.awaitMainWindow();
    }
    User.key("ctrl+r");
    User.press("Run");
    // The peak of 3b/(s + a) is 3b/a.
    User.see("converged to 1.5");
    User.see("kept, at its boundary");
    User.press("Goals");
    User.see("Goal:");
    assertTrue(
        model.readString().endsWith("goal2: {weight: 3}\nconstraints:\n  - a <= 4\n"),
        model.readString());
  }

  @Test
  void aPlantAsOneSystemGetsItsCountsInTheDialog() throws Exception {
    IFile model =
        projectWith(
            "whole",
            """
            format: 1
            matrices: {A: [[-1]], B: [[1, 1]], C: [[1], [1], [0]], D: [[0, 0], [0, 0.5], [0, 0]]}
            plant: {A: A, B: B, C: C, D: D, measurements: 1, controls: 1}
            controller: {order: 0}
            """);
    User.click(node("controller"));
    User.key("Return");
    User.see("Measurements");
    User.key("alt+m");
    User.key("Up");
    User.key("alt+b");
    User.enter("[-inf, 0]");
    User.awaitMainWindow();
    User.key("ctrl+s");
    awaitSaved();
    assertTrue(
        model
            .readString()
            .endsWith("measurements: 2, controls: 1}\ncontroller: {order: 0, bounds: [-inf, 0]}\n"),
        model.readString());
  }

  @Test
  void aPlantGoesFromItsFilesToItsController(@TempDir Path folder) throws Exception {
    for (String name : List.of("A", "B1", "B2", "C1", "C2")) {
      matrix(folder, name, "1 1\n1");
    }
    User.awaitMainWindow();
    User.key("alt+f");
    User.key("i");
    User.fill(folder.toString());
    User.see("taken as a plant");
    User.press("Finish");
    User.awaitMainWindow();
    User.click(node("controller"));
    User.key("Return");
    User.see("Bounds of free entries");
    User.key("alt+b");
    User.key("Tab");
    User.fill("[-3");
    User.see("DK_1_1");
    User.enter(", 0]");
    User.awaitMainWindow();
    IFile model = User.ask(() -> page().getActiveEditor().getEditorInput().getAdapter(IFile.class));
    User.key("ctrl+r");
    User.press("Run");
    // The loop is 1/(s − 1 − DK).
    User.see("converged to 0.5");
    User.press("Controller");
    User.see("Open loop");
    User.see("-3 *");

    Path report = folder.resolve("report.html");
    User.press("Report...");
    User.saveAs(report);
    User.see("Writing report.html: done");
    assertTrue(Files.readString(report).contains("<html"));
    Path mat = folder.resolve("loop.mat");
    User.press("MAT...");
    User.saveAs(mat);
    User.see("Writing loop.mat: done");
    assertEquals(
        -3,
        Services.engine().inspect(mat).stream()
            .filter(each -> each.name().equals("DK"))
            .findFirst()
            .orElseThrow()
            .matrix()
            .orElseThrow()
            .get(0, 0));
    assertTrue(model.readString().contains("DK: [[[-3, 0]]]"), model.readString());
  }

  @Test
  void anExportGetsItsPortsAndADamperByNode(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("job.sti"),
        "1 1  4.0000000000000e+00\n1 2  0.0000000000000e+00\n2 2  9.0000000000000e+00\n");
    Files.writeString(
        folder.resolve("job.mas"),
        "1 1  1.0000000000000e+00\n1 2  0.0000000000000e+00\n2 2  1.0000000000000e+00\n");
    Files.writeString(folder.resolve("job.dof"), "5.3\n7.3\n");
    User.awaitMainWindow();
    User.key("alt+f");
    User.key("i");
    User.fill(folder.toString());
    User.see("Say where the force is");
    User.key("alt+e");
    User.fill("7 UZ");
    User.key("alt+s");
    User.fill("7 UZ");
    User.awaitThat(
        "a whole draft", () -> User.sees("taken as a structure") && !User.sees("Missing:"));
    User.press("Finish");
    User.awaitMainWindow();
    User.click(node("structure.mass"));
    User.key("a");
    User.see("Attach a spring");
    User.press("OK");
    User.awaitMainWindow();
    node("attachments.a1");
    User.key("ctrl+s");
    awaitSaved();
    IFile model = User.ask(() -> page().getActiveEditor().getEditorInput().getAdapter(IFile.class));
    assertTrue(model.readString().contains("a1: {at: force, damper: 1}"), model.readString());
    // Loading finds node 7 only if job.dof was copied too.
    assertEquals(4, Services.engine().load(model.getLocation().toPath()).system().order());
  }
}
