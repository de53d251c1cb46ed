package org.hinfmin.ui.editor.canvas;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.hinfmin.ui.shared.Parts;

/** Takes data files that are dropped from the desktop or from the Project Explorer. */
final class FileDrop extends DropTargetAdapter {
  private final DiagramCanvas canvas;

  private FileDrop(DiagramCanvas canvas) {
    this.canvas = canvas;
  }

  static void install(DiagramCanvas canvas) {
    var target = new DropTarget(canvas.control(), DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(new FileDrop(canvas));
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    event.detail = DND.DROP_COPY;
  }

  @Override
  public void dragOperationChanged(DropTargetEvent event) {
    event.detail = DND.DROP_COPY;
  }

  @Override
  public void drop(DropTargetEvent event) {
    if (event.data instanceof String[] names) {
      // The source of the drag waits until this method returns, so the wizard opens afterwards.
      Parts.later(
          canvas.control(),
          () -> canvas.commands().importFiles(Arrays.stream(names).map(Path::of).toList()));
    }
  }
}
