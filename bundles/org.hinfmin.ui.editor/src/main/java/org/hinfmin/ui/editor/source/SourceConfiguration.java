package org.hinfmin.ui.editor.source;

import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.hinfmin.ui.shared.Parts;
import org.jspecify.annotations.Nullable;

/** Gives the source tab its colours, its completion and its hovers. */
final class SourceConfiguration extends TextSourceViewerConfiguration {
  /** Wide enough for a word and what it means. */
  private static final Point PROPOSALS = new Point(620, 200);

  private final Glossary glossary;

  SourceConfiguration(Glossary glossary) {
    super(EditorsUI.getPreferenceStore());
    this.glossary = glossary;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    var colouring =
        new DefaultDamagerRepairer(new SourceScanner(() -> Parts.isDark(viewer.getTextWidget())));
    var reconciler = new PresentationReconciler();
    reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    var assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Completion(glossary), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoInsert(true);
    var size = new DialogSettings("proposals");
    size.put(ContentAssistant.STORE_SIZE_X, PROPOSALS.x);
    size.put(ContentAssistant.STORE_SIZE_Y, PROPOSALS.y);
    assistant.setRestoreCompletionProposalSize(size);
    return assistant;
  }

  /** Messages quote the user's text, which must not be read as HTML. */
  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return shell ->
        new DefaultInformationControl(
            shell, (DefaultInformationControl.IInformationPresenter) null);
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return (shown, line) -> hover(faultsAt(shown, line));
  }

  @Override
  public IAnnotationHover getOverviewRulerAnnotationHover(ISourceViewer viewer) {
    return getAnnotationHover(viewer);
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new ITextHover() {
      @Override
      public IRegion getHoverRegion(ITextViewer shown, int offset) {
        Cursor cursor = Cursor.at(shown.getDocument().get(), offset);
        return new Region(cursor.start(), cursor.word().length());
      }

      @Override
      @SuppressWarnings("deprecation") // The interface has no other method for it.
      public @Nullable String getHoverInfo(ITextViewer shown, IRegion region) {
        return PlatformUI.getWorkbench()
            .getDisplay()
            .syncCall(
                () -> {
                  Cursor cursor = Cursor.at(shown.getDocument().get(), region.getOffset());
                  return hover(
                      Stream.concat(
                          faultsAt(viewer, cursor.line()),
                          Stream.ofNullable(glossary.at(cursor).get(cursor.word()))));
                });
      }
    };
  }

  private static @Nullable String hover(Stream<String> paragraphs) {
    String text =
        paragraphs
            .map(paragraph -> paragraph.replaceAll("(.{60,}?) ", "$1\n"))
            .collect(Collectors.joining("\n\n"));
    return text.isEmpty() ? null : text;
  }

  private static Stream<String> faultsAt(ISourceViewer viewer, int line) {
    IAnnotationModel model = viewer.getAnnotationModel();
    var found = new ArrayList<String>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            each -> {
              if (Cursor.at(viewer.getDocument().get(), model.getPosition(each).offset).line()
                  == line) {
                found.add(each.getText());
              }
            });
    return found.stream();
  }
}
