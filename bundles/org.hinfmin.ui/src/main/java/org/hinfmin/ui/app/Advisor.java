package org.hinfmin.ui.app;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.activities.IWorkbenchActivitySupport;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.hinfmin.ui.shared.Icons;

/** Sets up the workbench and its window, and saves the workspace at the end. */
final class Advisor extends WorkbenchAdvisor {
  private static final Point FIRST_SIZE = new Point(1360, 860);

  /** The Problems view expects the application to declare these. */
  private static final Map<String, String> PROBLEM_IMAGES =
      Map.of(
          "IMG_OBJS_ERROR_PATH", ISharedImages.IMG_OBJS_ERROR_TSK,
          "IMG_OBJS_WARNING_PATH", ISharedImages.IMG_OBJS_WARN_TSK,
          "IMG_OBJS_INFO_PATH", ISharedImages.IMG_OBJS_INFO_TSK,
          "IMG_ETOOL_PROBLEM_CATEGORY", ISharedImages.IMG_OBJ_FOLDER,
          "IMG_ETOOL_PROBLEMS_VIEW", ISharedImages.IMG_DEF_VIEW,
          "IMG_ETOOL_PROBLEMS_VIEW_ERROR", ISharedImages.IMG_OBJS_ERROR_TSK,
          "IMG_ETOOL_PROBLEMS_VIEW_WARNING", ISharedImages.IMG_OBJS_WARN_TSK,
          "IMG_ETOOL_PROBLEMS_VIEW_INFO", ISharedImages.IMG_OBJS_INFO_TSK);

  /** The text editor's tools for programmers, which it shows in every perspective. */
  private static final List<String> IRRELEVANT_ACTIONS =
      List.of(
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.navigation",
          "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo",
          "org.eclipse.ui.actionSet.openFiles",
          "org.eclipse.ui.actionSet.keyBindings");

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icons.of("project"), true);
    configurer.declareImage(
        IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icons.of("project-closed"), true);
    PROBLEM_IMAGES.forEach(
        (name, shared) ->
            configurer.declareImage(
                name,
                configurer.getWorkbench().getSharedImages().getImageDescriptor(shared),
                false));
  }

  /** The activity is on by default, so that our plug-ins hide nothing in another product. */
  @Override
  public void preStartup() {
    IWorkbenchActivitySupport activities =
        getWorkbenchConfigurer().getWorkbench().getActivitySupport();
    var enabled = new HashSet<>(activities.getActivityManager().getEnabledActivityIds());
    enabled.remove("org.hinfmin.ui.irrelevant");
    activities.setEnabledActivityIds(enabled);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public void preWindowOpen() {
        configurer.setInitialSize(FIRST_SIZE);
        configurer.setShowCoolBar(true);
        configurer.setShowProgressIndicator(true);
        configurer.setTitle("HinfMin - " + Platform.getLocation().toOSString());
      }

      @Override
      public void postWindowOpen() {
        IWorkbenchPage first = configurer.getWindow().getActivePage();
        IRRELEVANT_ACTIONS.forEach(first::hideActionSet);
        var explorerMenu = new ExplorerMenu();
        first.addPartListener(explorerMenu);
        Optional.ofNullable(first.getActivePartReference()).ifPresent(explorerMenu::partActivated);
        configurer
            .getWindow()
            .addPerspectiveListener(
                new PerspectiveAdapter() {
                  @Override
                  public void perspectiveChanged(
                      IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
                    if (change.equals(IWorkbenchPage.CHANGE_RESET_COMPLETE)) {
                      IRRELEVANT_ACTIONS.forEach(page::hideActionSet);
                    }
                  }
                });
        if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
          StartPage.open();
        }
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
