package org.hinfmin.ui.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.editor.canvas.DiagramCanvas;
import org.junit.jupiter.api.AfterEach;

/** The steps that tests of the real workbench share. */
abstract class Scenario {
  static final String EMPTY_SYSTEM = "An empty system: E x' = A x + B u, y = C x + D u";
  static final String SMALL =
      """
      # mine
      format: 1
      parameters:
        k: [1, 2]  # stiffness
      matrices:
        P: [[-1]]
        v: [[1]]
      system:
        A: P * k
        B: v
        C: v
      """;

  @AfterEach
  void closeEverything() {
    User.dismissDialogs();
    User.ask(() -> page().closeAllEditors(false));
  }

  static IFile newProject(String name, String kind) {
    User.awaitMainWindow();
    User.key("alt+f");
    User.key("p");
    User.fill(name);
    User.press(kind);
    User.press("Finish");
    User.awaitMainWindow();
    User.awaitThat(
        "the new model",
        () ->
            page().getActiveEditor() != null
                && page().getActiveEditor().getTitleToolTip().startsWith(name + "/"));
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name).getFile("model.hinf");
  }

  static IFile projectWith(String name, String text) throws CoreException {
    IFile model = newProject(name, EMPTY_SYSTEM).getProject().getFile("other.hinf");
    model.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    open(model);
    return model;
  }

  static void open(IFile file) throws PartInitException {
    PlatformUI.getWorkbench().getDisplay().syncCall(() -> IDE.openEditor(page(), file));
  }

  /** The first result of a model. */
  static Json result(IFile model) {
    String name = "results/" + model.getName().replace(".hinf", "-1.hinfresult");
    return ResultFile.read(model.getProject().getFile(name).getLocation().toPath());
  }

  static void awaitSaved() {
    User.awaitThat("the save", () -> !page().getActiveEditor().isDirty());
  }

  static String matrix(Path folder, String name, String content) throws IOException {
    return Files.writeString(
            folder.resolve(name + ".mtx"), "%%MatrixMarket matrix array real general\n" + content)
        .toString();
  }

  static void connect(String from, String to) {
    User.drag(node(from), node(to));
  }

  /** Takes a tool from the palette, and clicks at an offset from a node. */
  static void place(String tool, String beside, int x, int y) {
    Rectangle area = node(beside);
    User.press(tool);
    User.click(new Rectangle(area.x + x, area.y + y, area.width, area.height));
  }

  /** A node's place on the screen, once no matrix is still being read. */
  static Rectangle node(String key) {
    return User.await(
        "the node " + key,
        () ->
            canvas()
                .filter(
                    shown ->
                        Arrays.stream(Job.getJobManager().find(null))
                            .noneMatch(job -> job.getName().startsWith("Reading")))
                .map(shown -> shown.screenBounds().get(key)));
  }

  static Optional<DiagramCanvas> canvas() {
    return Optional.ofNullable(page().getActiveEditor())
        .map(editor -> editor.getAdapter(DiagramCanvas.class));
  }

  static List<IMarker> problems(IFile file) {
    try {
      return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
