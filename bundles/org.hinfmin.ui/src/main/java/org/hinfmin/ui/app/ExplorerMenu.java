package org.hinfmin.ui.app;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Takes the programmers' entries, which no activity can hide, out of the Project Explorer's menu.
 */
final class ExplorerMenu implements IPartListener2 {
  private static final Pattern IRRELEVANT =
      Pattern.compile("viewsShowIn|.*(OpenWith|CloseUnrelated).*");

  private final IMenuListener pruning = ExplorerMenu::prune;

  @Override
  public void partActivated(IWorkbenchPartReference reference) {
    IWorkbenchPart part = reference.getPart(false);
    if (reference.getId().equals(IPageLayout.ID_PROJECT_EXPLORER)
        && part != null
        && part.getSite().getSelectionProvider() instanceof Viewer viewer
        && viewer.getControl().getMenu().getData(MenuManager.MANAGER_KEY)
            instanceof IMenuManager menu) {
      menu.addMenuListener(pruning);
    }
  }

  private static void prune(IMenuManager menu) {
    Arrays.stream(menu.getItems()).filter(ExplorerMenu::isIrrelevant).forEach(menu::remove);
  }

  /** A submenu goes by its entries. */
  private static boolean isIrrelevant(IContributionItem item) {
    return item instanceof IMenuManager submenu
        ? Arrays.stream(submenu.getItems()).anyMatch(ExplorerMenu::isIrrelevant)
        : !item.isGroupMarker() && IRRELEVANT.matcher(String.valueOf(item.getId())).matches();
  }
}
