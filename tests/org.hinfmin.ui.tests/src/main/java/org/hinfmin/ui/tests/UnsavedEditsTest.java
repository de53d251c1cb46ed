package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Platform;
import org.hinfmin.ui.editor.Recovery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

/** What the user has typed is never dropped, wherever it was typed and whatever happens next. */
class UnsavedEditsTest extends Scenario {
  @Test
  void aRunTakesABoundThatWasTypedWithoutEnter() throws Exception {
    IFile model = projectWith("typed", SMALL);
    User.click(node("parameters.k"));
    User.openProperty("Upper bound");
    User.fill("4");
    User.key("ctrl+r");
    User.press("Run");
    User.see("converged to 0.25");
    assertEquals(SMALL.replace("[1, 2]", "[1, 4]"), model.readString());
  }

  @Test
  void aRunDoesNotStartPastAValueThatIsRefused() throws Exception {
    IFile model = projectWith("refused", SMALL);
    User.click(node("parameters.k"));
    User.openProperty("Upper bound");
    User.fill("four");
    User.key("ctrl+r");
    User.see("Upper bound: ");
    User.press("OK");
    User.awaitMainWindow();
    assertEquals(SMALL, model.readString());
    assertFalse(model.getProject().getFolder("results").exists());
  }

  @Test
  void anEditInPropertiesKeepsWhatWasTypedInTheSource() throws Exception {
    projectWith("both", SMALL);
    User.click(node("parameters.k"));
    appendToSource("# typed");
    User.openProperty("Upper bound");
    User.enter("5");
    assertEquals(SMALL.replace("[1, 2]", "[1, 5]") + "# typed", text());
  }

  @Test
  void editsGoWithAModelThatIsRenamedOrMoved() throws Exception {
    IFile model = projectWith("before", SMALL);
    IProject project = model.getProject();
    appendToSource("# typed");
    rename(model, "renamed.hinf");
    User.see("*before/renamed.hinf");
    rename(project, "after");
    User.see("*after/renamed.hinf");
    IProject after = project.getWorkspace().getRoot().getProject("after");
    after.getFolder("inner").create(true, true, null);
    select(after.getFile("renamed.hinf"));
    User.key("shift+F10");
    User.key("v");
    User.see("Choose destination");
    User.key("plus");
    User.key("Down");
    User.key("Down");
    User.press("OK");
    User.awaitMainWindow();
    IFile moved = after.getFile("inner/renamed.hinf");
    User.awaitThat("the move", moved::exists);
    assertEquals(SMALL, moved.readString());
    assertEquals(SMALL + "# typed", text());
    User.key("ctrl+s");
    awaitSaved();
    assertEquals(SMALL + "# typed", moved.readString());
  }

  @Test
  void editsOutlastAFileThatIsMovedFromOutside(@TempDir Path away) throws Exception {
    IFile model = projectWith("outside", SMALL);
    Path folder = model.getProject().getLocation().toPath();
    appendToSource("# typed");
    Files.move(folder.resolve("other.hinf"), folder.resolve("near.hinf"));
    model.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
    User.see("*outside/near.hinf");
    Files.move(folder.resolve("near.hinf"), away.resolve("far.hinf"));
    model.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
    User.see("near.hinf (deleted)");
    User.key("ctrl+s");
    awaitSaved();
    assertEquals(SMALL + "# typed", Files.readString(folder.resolve("near.hinf")));
  }

  @Test
  void savingAsksBeforeItOverwritesAnotherProgramsChange() throws Exception {
    IFile model = projectWith("conflict", SMALL);
    appendToSource("# mine");
    write(model, SMALL + "# theirs");
    User.key("ctrl+s");
    User.press("Cancel");
    User.awaitMainWindow();
    assertEquals(SMALL + "# theirs", model.readString());
    assertEquals(SMALL + "# mine", text());
  }

  @Test
  void editsAreOfferedAgainAfterACrash() throws Exception {
    IFile model = projectWith("crash", SMALL);
    appendToSource("# typed");
    Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class)).toPath();
    String kept = User.await("the unsaved copy", () -> copyWith(folder, "# typed"));
    closeEverything();
    assertEquals(Optional.empty(), copyWith(folder, "# typed"));
    Files.writeString(folder.resolve("earlier.json"), kept);
    new Recovery().earlyStartup();
    User.see("crash/other.hinf");
    User.press("Recover");
    User.awaitMainWindow();
    assertEquals(SMALL + "# typed", text());
    assertEquals(SMALL, model.readString());
    assertFalse(Files.exists(folder.resolve("earlier.json")));
  }

  private static Optional<String> copyWith(Path folder, String words) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".json")).toList()) {
        if (Files.readString(file).contains(words)) {
          return Optional.of(Files.readString(file));
        }
      }
      return Optional.empty();
    } catch (IOException beingReplaced) {
      return Optional.empty();
    }
  }

  @Test
  void aParameterInUseGivesWayToTheUsersValue() throws Exception {
    projectWith("deleting", SMALL);
    User.click(node("parameters.k"));
    User.key("Delete");
    User.press("Cancel");
    User.awaitMainWindow();
    assertFalse(User.ask(() -> page().getActiveEditor().isDirty()));
    User.key("Delete");
    User.see("'k' is in use");
    User.enter("1.5");
    User.awaitMainWindow();
    assertTrue(text().contains("A: 1.5*P\n"), text());
    assertFalse(text().contains("k:"), text());
  }

  @Test
  void aFaultySmallMatrixShowsBeforeItIsSaved() throws Exception {
    projectWith("ragged", SMALL);
    User.click(node("matrices.P"));
    User.key("Return");
    User.enter("[[-1, 0], [2]]");
    User.see("row 2");
    User.key("ctrl+r");
    User.see("The model cannot be run yet");
    assertFalse(User.sees("Nothing needs to be set"));
  }
}
