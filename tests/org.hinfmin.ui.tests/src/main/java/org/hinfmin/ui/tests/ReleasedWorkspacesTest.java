package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The projects that each release left in tests/released open whole. */
class ReleasedWorkspacesTest extends Scenario {
  private static final Path RELEASED =
      Path.of(System.getProperty("hinfmin.root"), "tests/released");

  @Test
  void projectsOpenWithTheirLayoutsAndResults(@TempDir Path copies) throws Exception {
    User.awaitMainWindow();
    for (Path description : files(RELEASED, ".project")) {
      Path original = description.getParent();
      Path folder = copies.resolve(RELEASED.relativize(original));
      for (Path file : files(original, "")) {
        Path copy = folder.resolve(original.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
      IProject project = imported(folder);
      try {
        assertStillOurs(project);
        for (Path model : files(folder, ".hinf")) {
          assertOpensWithItsLayout(project.getFile(folder.relativize(model).toString()));
        }
        for (Path result : files(folder, ".hinfresult")) {
          assertShowsItsNumbers(project.getFile(folder.relativize(result).toString()));
        }
      } finally {
        closeEverything();
        project.delete(false, true, null);
      }
    }
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> files =
          all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
              .sorted()
              .toList();
      assertFalse(files.isEmpty(), "no *" + ending + " in " + folder);
      return files;
    }
  }

  private static IProject imported(Path folder) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProjectDescription description =
        workspace.loadProjectDescription(IPath.fromPath(folder.resolve(".project")));
    // Other tests have projects of the same names.
    description.setName("released-" + description.getName());
    IProject project = workspace.getRoot().getProject(description.getName());
    project.create(description, null);
    project.open(null);
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    return project;
  }

  /** Eclipse passes over a nature or a builder whose id it does not know. */
  private static void assertStillOurs(IProject project) throws CoreException {
    for (String nature : project.getDescription().getNatureIds()) {
      assertTrue(project.isNatureEnabled(nature), nature);
    }
    String builder = project.getDescription().getBuildSpec()[0].getBuilderName();
    assertNotNull(
        Platform.getExtensionRegistry()
            .getExtension(ResourcesPlugin.PI_RESOURCES, ResourcesPlugin.PT_BUILDERS, builder),
        builder);
  }

  private static void assertOpensWithItsLayout(IFile model) throws Exception {
    Json positions =
        Json.parse(Files.readString(Path.of(model.getLocation().toOSString() + ".layout")))
            .object("positions");
    open(model);
    String first = positions.keys().get(0);

    double[] start = positions.numbers(first);
    for (String key : positions.keys()) {
      double[] place = positions.numbers(key);
      assertOffset(place[0] - start[0], place[1] - start[1], first, key);
    }
    assertEquals(List.of(), problems(model), model.toString());
    assertFalse(User.ask(() -> page().getActiveEditor().isDirty()), model + " is dirty");
  }

  private void assertShowsItsNumbers(IFile file) throws Exception {
    Path path = file.getLocation().toPath();
    Json stored = Json.parse(Files.readString(path));
    closeEverything();
    open(file);
    User.see(Numbers.rounded(stored.number("norm"), 10));
    for (String name : stored.object("parameters").keys()) {
      User.see(Numbers.rounded(stored.object("parameters").number(name), 7));
    }
    User.see(ResultFile.changedSources(path, stored).isEmpty() ? "as they were" : "Stale");
    if (stored.has("sweeps")) {
      User.press("Sweep");
      User.see(stored.objects("sweeps").get(0).has("error") ? "From a reduced" : "From the full");
    }
  }
}
