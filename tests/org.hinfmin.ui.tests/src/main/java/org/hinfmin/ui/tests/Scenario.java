package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.editor.canvas.DiagramCanvas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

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

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void watchTheLog() {
    Platform.addLogListener(log);
  }

  @AfterEach
  void nothingHasFailedUnseen() {
    closeEverything();
    Platform.removeLogListener(log);
    assertEquals(
        List.of(),
        logged.stream()
            .filter(each -> each.matches(IStatus.ERROR) && each.getException() != null)
            .toList());
  }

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

  /** The text of the active editor, with its unsaved edits. */
  static String text() {
    User.press("Source");
    StyledText source = (StyledText) User.see("format: 1");
    return User.ask(source::getText);
  }

  static void appendToSource(String text) {
    User.press("Source");
    User.click(User.placeOf((StyledText) User.see("format: 1")));
    User.key("ctrl+End");
    User.type(text);
  }

  /** A run of the example 'chain' that takes long enough to be interfered with. */
  static IFile startSlowRun(String name) throws CoreException {
    IFile model =
        newProject(
            name,
            "Example 'chain': masses and springs with three inputs, two outputs and two dampers");
    write(model, model.readString() + "solver: {algorithm: direct, optimizer: global}\n");
    User.key("ctrl+r");
    User.press("Run");
    User.see("minimizing the norm of the full system");
    return model;
  }

  static void write(IFile file, String text) throws CoreException {
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
  }

  static void select(IResource resource) {
    User.awaitMainWindow();
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncExec(
            () -> {
              IViewPart explorer = page().findView(IPageLayout.ID_PROJECT_EXPLORER);
              page().activate(explorer);
              ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resource));
            });
  }

  /** Renames in the Project Explorer. */
  static void rename(IResource resource, String name) {
    select(resource);
    User.key("F2");
    User.fill("");
    User.key("ctrl+a");
    User.enter(name);
    User.awaitThat("the new name", () -> !resource.exists());
    User.awaitMainWindow();
  }

  static double zoom() {
    return User.ask(() -> canvas().orElseThrow().zoom());
  }

  /** Checks how far a node lies from another in the diagram's own units, whatever the zoom. */
  static void assertOffset(double x, double y, String from, String to) {
    Rectangle origin = node(from);
    Rectangle box = node(to);
    double zoom = zoom();
    assertEquals(x * zoom, box.x - origin.x, 1.01, to);
    assertEquals(y * zoom, box.y - origin.y, 1.01, to);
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
