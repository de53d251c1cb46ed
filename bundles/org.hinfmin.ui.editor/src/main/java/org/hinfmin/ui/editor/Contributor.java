package org.hinfmin.ui.editor;

import java.util.List;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Points Undo, Delete and the like at whichever tab is showing. */
public final class Contributor extends MultiPageEditorActionBarContributor {
  private static final List<ActionFactory> SHARED =
      List.of(
          ActionFactory.UNDO,
          ActionFactory.REDO,
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND);

  private @Nullable ModelEditor editor;

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = (ModelEditor) part;
    super.setActiveEditor(part);
  }

  @Override
  public void setActivePage(@Nullable IEditorPart page) {
    for (ActionFactory factory : SHARED) {
      String id = factory.getId();
      getActionBars()
          .setGlobalActionHandler(
              id,
              page instanceof ITextEditor source
                  ? source.getAction(id)
                  : editor == null ? null : editor.diagramAction(id));
    }
    getActionBars().updateActionBars();
  }
}
