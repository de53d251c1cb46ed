package org.hinfmin.ui.shared;

import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.hinfmin.ui.document.Moves;

/** An editor that only shows its input. */
public abstract class ReadOnlyEditor extends EditorPart {
  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    setPartName(nameOf(input));
  }

  private static String nameOf(IEditorInput input) {
    return input instanceof IFileEditorInput file
        ? Workspace.name(file.getFile())
        : input.getName();
  }

  /** Goes with the tab's file, or closes if that was deleted. Tells whether it has moved. */
  protected final boolean follow(Moves moves, IFile file, Function<IFile, IEditorInput> input) {
    IFile now = moves.now(file);
    if (!now.equals(file)) {
      setInputWithNotify(input.apply(now));
      setPartName(nameOf(getEditorInput()));
    } else if (moves.hasDeleted(file)) {
      getSite().getPage().closeEditor(this, false);
    }
    return !now.equals(file);
  }

  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public final void doSaveAs() {
    // Saving under another name is not offered.
  }
}
