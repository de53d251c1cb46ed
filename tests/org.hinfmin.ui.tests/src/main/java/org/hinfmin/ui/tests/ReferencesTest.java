package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.report.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that belong together stay together. */
class ReferencesTest extends Scenario {
  private static final String WITH_FILE = SMALL.replace("P: [[-1]]", "P: P.mtx  # the plant");

  private static IFile modelWithData(String name) throws Exception {
    IProject project = newProject(name, EMPTY_SYSTEM).getProject();
    matrix(project.getLocation().toPath(), "P", "1 1\n-1");
    project.refreshLocal(IResource.DEPTH_ONE, null);
    IFile model = project.getFile("other.hinf");
    write(model, WITH_FILE);
    open(model);
    return model;
  }

  @Test
  void referencesLayoutsAndResultsFollow() throws Exception {
    IFile model = modelWithData("follow");
    IProject project = model.getProject();
    User.click(node("parameters.k"));
    User.key("ctrl+Right");
    User.key("ctrl+r");
    User.press("Run");
    User.see("as they were");

    rename(project.getFile("P.mtx"), "plant.mtx");
    rename(model, "design.hinf");
    IFile result = project.getFile("results/design-1.hinfresult");
    User.awaitThat("the result", result::exists);
    User.see("follow/design-1.hinfresult");
    assertEquals(
        WITH_FILE.replace("P.mtx", "plant.mtx"), project.getFile("design.hinf").readString());
    assertTrue(project.getFile("design.hinf.layout").exists());
    assertFalse(project.getFile("other.hinf.layout").exists());
    assertCurrent(result);

    project.getFolder("inner").create(true, true, null);
    project
        .getFile("design.hinf")
        .move(project.getFile("inner/design.hinf").getFullPath(), true, null);
    IFile moved = project.getFile("inner/results/design-1.hinfresult");
    User.awaitThat("the moved result", moved::exists);
    assertCurrent(moved);
    open(project.getFile("inner/design.hinf"));
    assertEquals(WITH_FILE.replace("P.mtx", "../plant.mtx"), text());
    assertFalse(User.ask(() -> page().getActiveEditor().isDirty()));
  }

  private static void assertCurrent(IFile result) {
    Path path = result.getLocation().toPath();
    User.awaitThat(
        "a current result", () -> ResultFile.changedSources(path, ResultFile.read(path)).isEmpty());
  }

  @Test
  void saveAsKeepsTheDataAndLeavesTheOriginal() throws Exception {
    IFile model = modelWithData("copying");
    appendToSource("# typed");
    User.key("alt+f");
    User.key("a");
    User.see("parent folder");
    Text folder = User.all(Text.class).get(0);
    User.click(User.placeOf(folder));
    User.key("End");
    User.type("/variants");
    User.press("OK");
    User.awaitMainWindow();
    awaitSaved();
    assertEquals(
        WITH_FILE.replace("P.mtx", "../P.mtx") + "# typed",
        model.getProject().getFile("variants/other.hinf").readString());
    assertEquals(WITH_FILE, model.readString());
  }

  @Test
  void aModelOutsideTheWorkspaceIsEditedWhereItIs(@TempDir Path folder) throws Exception {
    matrix(folder, "P", "1 1\n-1");
    Path file = Files.writeString(folder.resolve("far.hinf"), WITH_FILE);
    User.awaitMainWindow();
    User.key("alt+f");
    User.key("o");
    User.answer("Open File", file);
    User.awaitMainWindow();
    User.click(node("parameters.k"));
    User.key("Return");
    User.enter("[1, 4]");
    User.key("ctrl+r");
    User.press("Run");
    User.see("converged to 0.25");
    User.see("as they were");
    assertEquals(WITH_FILE.replace("[1, 2]", "[1, 4]"), Files.readString(file));
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    rename(root.getProject(folder.getFileName().toString()), "near");
    User.see("near/far.hinf");
    closeEverything();
    root.getProject("near").delete(true, null);
    assertTrue(Files.exists(file));
  }

  @Test
  void nodesAreCopiedIntoAnotherProjectWithTheirData() throws Exception {
    modelWithData("source");
    User.click(node("parameters.k"));
    User.key("ctrl+a");
    User.key("ctrl+c");
    newProject("target", EMPTY_SYSTEM);
    User.click(node("system.A"));
    User.key("ctrl+v");
    assertTrue(text().contains("P: ../source/P.mtx\n"), text());
    User.key("ctrl+r");
    User.press("Run");
    User.see("converged to 0.5");
  }

  @Test
  void aMatrixOpensInAViewer() throws Exception {
    modelWithData("viewing");
    User.click(node("matrices.P"));
    User.key("v");
    User.see("1 x 1, with 1 nonzero");
    Table entries =
        User.all(Table.class).stream()
            .filter(table -> User.ask(table::getLinesVisible))
            .findFirst()
            .orElseThrow();
    assertEquals("-1", User.ask(() -> entries.getItem(0).getText(1)));
  }
}
