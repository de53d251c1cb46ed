package org.hinfmin.ui.editor;

import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.hinfmin.ui.shared.Parts;

/** The source tab: Eclipse's text editor, with colours for a model file. */
final class SourceEditor extends TextEditor {
  SourceEditor() {
    setSourceViewerConfiguration(
        new TextSourceViewerConfiguration(EditorsUI.getPreferenceStore()) {
          @Override
          public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
            var colouring =
                new DefaultDamagerRepairer(
                    new SourceScanner(() -> Parts.isDark(viewer.getTextWidget())));
            var reconciler = new PresentationReconciler();
            reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
            reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
            return reconciler;
          }
        });
  }

  IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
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
}
