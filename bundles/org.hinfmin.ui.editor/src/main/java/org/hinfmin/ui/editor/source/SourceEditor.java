package org.hinfmin.ui.editor.source;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditor;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.hinfmin.model.ModelFault;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.diagram.Findings;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The source tab: Eclipse's text editor on a model's one text, which it neither loads nor saves.
 */
public final class SourceEditor extends AbstractDecoratedTextEditor {
  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

  private final IDocument text;
  private final AnnotationModel faults = new AnnotationModel();

  public SourceEditor(IDocument text, Diagram diagram, Findings findings) {
    this.text = text;
    setDocumentProvider(new OneText(text, faults));
    setSourceViewerConfiguration(new SourceConfiguration(new Glossary(diagram, findings)));
    setKeyBindingScopes(new String[] {"org.eclipse.ui.textEditorScope"});
    findings.listen(() -> mark(findings.sourceFaults()));
  }

  private void mark(List<ModelFault> found) {
    faults.removeAllAnnotations();
    for (ModelFault fault : found) {
      IRegion line = line(fault.place().line());
      faults.addAnnotation(
          new Annotation(ERROR, false, Workspace.shortened(fault.reason())),
          new Position(line.getOffset(), line.getLength()));
    }
  }

  /** A line, counted from 1, without its indentation. */
  private IRegion line(int number) {
    try {
      IRegion line =
          text.getLineInformation(Math.max(0, Math.min(number, text.getNumberOfLines()) - 1));
      int length = text.get(line.getOffset(), line.getLength()).stripLeading().length();
      return new Region(line.getOffset() + line.getLength() - length, length);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  public void goToLine(int number) {
    selectAndReveal(line(number).getOffset(), line(number).getLength());
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    List.of(
            ITextEditorActionConstants.UNDO,
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE)
        .forEach(action -> addAction(menu, action));
  }

  @Override
  protected void rulerContextMenuAboutToShow(IMenuManager menu) {
    // Bookmarks, tasks and differences are for programmers.
  }

  @Override
  protected boolean isPrefQuickDiffAlwaysOn() {
    return false;
  }

  private static final class OneText extends AbstractDocumentProvider {
    private final IDocument text;
    private final IAnnotationModel annotations;

    OneText(IDocument text, IAnnotationModel annotations) {
      this.text = text;
      this.annotations = annotations;
    }

    @Override
    protected IDocument createDocument(Object element) {
      return text;
    }

    @Override
    protected IAnnotationModel createAnnotationModel(Object element) {
      return annotations;
    }

    @Override
    protected void doSaveDocument(
        IProgressMonitor monitor, Object element, IDocument document, boolean overwrite) {
      // The model editor saves.
    }

    @Override
    protected @Nullable IRunnableContext getOperationRunner(IProgressMonitor monitor) {
      return null;
    }

    @Override
    public boolean isModifiable(Object element) {
      return true;
    }

    @Override
    public boolean isReadOnly(Object element) {
      return false;
    }
  }
}
