package org.hinfmin.ui.app;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.hinfmin.ui.run.RunView;

/** Projects and properties on the left, editors in the middle, problems and runs below. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.hinfmin.ui.perspective";
  static final List<String> VIEWS =
      List.of(
          IPageLayout.ID_PROJECT_EXPLORER,
          IPageLayout.ID_PROP_SHEET,
          IPageLayout.ID_PROBLEM_VIEW,
          RunView.ID,
          IPageLayout.ID_PROGRESS_VIEW);

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout
        .createFolder("left", IPageLayout.LEFT, 0.235f, layout.getEditorArea())
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("details", IPageLayout.BOTTOM, 0.5f, "left")
        .addView(IPageLayout.ID_PROP_SHEET);
    IFolderLayout bottom =
        layout.createFolder("bottom", IPageLayout.BOTTOM, 0.72f, layout.getEditorArea());
    bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
    bottom.addView(RunView.ID);
    bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    List.of("project", "model")
        .forEach(wizard -> layout.addNewWizardShortcut("org.hinfmin.ui.new." + wizard));
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
