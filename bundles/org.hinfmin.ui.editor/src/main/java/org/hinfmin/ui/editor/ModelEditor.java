package org.hinfmin.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.Element;
import org.hinfmin.ui.document.ModelDocument;
import org.hinfmin.ui.editor.canvas.DiagramCanvas;
import org.hinfmin.ui.editor.canvas.DiagramPage;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.diagram.Findings;
import org.hinfmin.ui.editor.diagram.Layout;
import org.hinfmin.ui.editor.source.SourceEditor;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Problems;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/** A model as a diagram and as text. Both tabs work on one document. */
public final class ModelEditor extends MultiPageEditorPart implements IGotoMarker {
  static final String ID = "org.hinfmin.ui.editor";
  private static final int DIAGRAM = 0;
  private static final int SOURCE = 1;

  /** The diagram and Properties follow the source after this pause in typing. */
  private static final int PAUSE_MILLISECONDS = 250;

  private final Selection selection = new Selection();
  private final IResourceChangeListener dataListener = this::workspaceChanged;
  private final UnsavedCopy copy = UnsavedCopy.create();
  private final Runnable follow = this::followText;
  private @Nullable ModelDocument document;
  private @Nullable Drawing drawing;

  private record Drawing(
      SourceEditor source,
      Diagram diagram,
      Findings findings,
      DiagramCanvas canvas,
      DiagramActions actions) {}

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput file)) {
      throw new PartInitException("Open this model with File > Open File.");
    }
    super.init(site, input);
    site.setSelectionProvider(selection);
    try {
      document = new ModelDocument(file.getFile());
    } catch (InputException e) {
      throw new PartInitException(e.getMessage(), e);
    }
    setPartName(Workspace.name(file.getFile()));
  }

  private ModelDocument document() {
    return Objects.requireNonNull(document);
  }

  private Drawing drawing() {
    return Objects.requireNonNull(drawing);
  }

  @Override
  protected void createPages() {
    var diagram = new Diagram(document(), new SideFile(document().file()).read());
    var findings = new Findings(diagram);
    var source = new SourceEditor(document().text(), diagram, findings);
    try {
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
    var page = new DiagramPage(getContainer(), diagram, findings);
    drawing =
        new Drawing(
            source,
            diagram,
            findings,
            page.canvas(),
            new DiagramActions(diagram, page.canvas().commands()));
    addPage(DIAGRAM, page.control());
    setPageText(DIAGRAM, "Diagram");
    diagram.listen(this::diagramChanged);
    diagram.onTyping(() -> firePropertyChange(PROP_DIRTY));
    document().listen(this::fileChanged);
    document().text().addDocumentListener(new TextListener());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(dataListener, IResourceChangeEvent.POST_CHANGE);
    setActivePage(diagram.fault().isEmpty() ? DIAGRAM : SOURCE);
    diagramChanged();
  }

  private void followText() {
    if (!getContainer().isDisposed()) {
      drawing().diagram.followText();
      keepCopy();
    }
  }

  private void keepCopy() {
    try {
      if (isDirty()) {
        copy.write(drawing().diagram);
      } else {
        copy.delete();
      }
    } catch (InputException e) {
      ILog.get().warn("Unsaved edits cannot be kept for a recovery", e);
    }
  }

  private void followSoon() {
    firePropertyChange(PROP_DIRTY);
    getContainer().getDisplay().timerExec(PAUSE_MILLISECONDS, follow);
  }

  /** Properties hears of it later, since it may still be applying the value that caused this. */
  private void diagramChanged() {
    followSoon();
    Parts.later(getContainer(), this::publishSelection);
  }

  private void publishSelection() {
    Drawing shown = drawing();
    List<Element> selected = shown.diagram.selected();
    EObject object = selected.size() == 1 ? selected.get(0) : shown.diagram.resource().model();
    String key = selected.size() == 1 ? String.valueOf(shown.diagram.keys().get(object)) : "";
    selection.setSelection(
        new StructuredSelection(
            new ElementProperties(
                key, object, shown.diagram, shown.canvas.commands(), shown.findings)));
  }

  private void workspaceChanged(IResourceChangeEvent event) {
    if (Workspace.touchesData(event.getDelta())) {
      Parts.later(getContainer(), drawing().findings::refresh);
    }
  }

  /** With unsaved edits, the editor outlives its file. */
  private void fileChanged() {
    IFile file = document().file();
    if (document().isGone() && !isDirty()) {
      getSite().getPage().closeEditor(this, false);
      return;
    }
    if (!getEditorInput().equals(new FileEditorInput(file))) {
      setInputWithNotify(new FileEditorInput(file));
      drawing().findings.refresh();
    }
    setPartName(Workspace.name(file) + (document().isGone() ? " (deleted)" : ""));
    firePropertyChange(PROP_DIRTY);
  }

  void recover(String text, Layout layout) {
    drawing().diagram.replace(text, layout);
    keepCopy();
  }

  @Nullable IAction diagramAction(String id) {
    return drawing == null ? null : drawing.actions.get(id);
  }

  @Override
  protected void pageChange(int page) {
    super.pageChange(page);
    if (page == DIAGRAM) {
      drawing().diagram.followText();
    }
  }

  @Override
  public void setFocus() {
    Parts.later(getContainer(), this::lookAtDisk);
    if (getActivePage() == DIAGRAM) {
      drawing().canvas.control().forceFocus();
    } else {
      super.setFocus();
    }
  }

  /** The workspace notices late what other programs do. */
  private void lookAtDisk() {
    IProject project = document().file().getProject();
    Job.createSystem(
            "Refreshing",
            (ICoreRunnable) monitor -> project.refreshLocal(IResource.DEPTH_INFINITE, null))
        .schedule();
  }

  @Override
  public boolean isDirty() {
    return drawing != null
        && (document().isDirty() || drawing.diagram.isLayoutDirty() || drawing.diagram.isTyping());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    IFile file = document().file();
    boolean folderExists =
        file.getParent().isAccessible()
            && Files.isDirectory(Workspace.path(file).resolveSibling(""));
    boolean saved =
        folderExists
            ? drawing().diagram.settle() && mayOverwrite() && saving(document()::save)
            : saveAs();
    monitor.setCanceled(!saved);
  }

  private boolean mayOverwrite() {
    return !document().hasConflict()
        || Parts.ask(
                "Save",
                Workspace.name(document().file())
                    + " was changed by another program while you edited it. To keep both, cancel"
                    + " and use File > Save As.",
                "&Overwrite",
                "Cancel")
            == 0;
  }

  private boolean saving(Runnable write) {
    Diagram diagram = drawing().diagram;
    try {
      write.run();
      diagram.followText();
      new SideFile(document().file()).write(diagram.layout());
      diagram.markSaved();
      return true;
    } catch (InputException e) {
      Parts.report(e);
      return false;
    } finally {
      keepCopy();
      firePropertyChange(PROP_DIRTY);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    boolean unused = saveAs();
  }

  private boolean saveAs() {
    var dialog = new SaveAsDialog(getSite().getShell());
    dialog.setOriginalFile(document().file());
    if (!drawing().diagram.settle() || dialog.open() != Window.OK) {
      return false;
    }
    IFile chosen = ResourcesPlugin.getWorkspace().getRoot().getFile(dialog.getResult());
    IFile target =
        Workspace.isModel(chosen)
            ? chosen
            : chosen.getParent().getFile(IPath.fromPortableString(chosen.getName() + ".hinf"));
    return saving(
        () -> {
          if (!target.equals(chosen) && target.exists()) {
            throw new InputException(Workspace.name(target) + " exists. Choose another name.");
          }
          try {
            Files.createDirectories(Workspace.path(target).resolveSibling(""));
          } catch (IOException e) {
            throw new InputException(
                "cannot make the folder of " + Workspace.name(target) + ". Choose another.", e);
          }
          document().saveAs(target);
        });
  }

  /** Goes to the node if the diagram is showing and has it, and otherwise to the line. */
  @Override
  public void gotoMarker(IMarker marker) {
    String entry = marker.getAttribute(Problems.KEY, "");
    List<String> keys =
        drawing().diagram.keys().values().stream()
            .filter(key -> Problems.concerns(entry, key))
            .toList();
    if (getActivePage() == DIAGRAM && !keys.isEmpty()) {
      drawing().diagram.select(keys);
      drawing().canvas.revealSelection();
    } else if (marker.getAttribute(IMarker.LINE_NUMBER, 0) > 0) {
      setActivePage(SOURCE);
      drawing().source.goToLine(marker.getAttribute(IMarker.LINE_NUMBER, 0));
    }
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (type == DiagramCanvas.class) {
      return type.cast(drawing().canvas);
    }
    return type == IPropertySheetPage.class
        ? type.cast(new PropertiesPage())
        : type == IGotoMarker.class ? type.cast(this) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(dataListener);
    Optional.ofNullable(document).ifPresent(ModelDocument::close);
    copy.delete();
    super.dispose();
  }

  private final class TextListener implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      // Only the outcome matters.
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      followSoon();
    }
  }
}
