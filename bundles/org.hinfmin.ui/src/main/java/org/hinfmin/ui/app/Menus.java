package org.hinfmin.ui.app;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.wizards.datatransfer.ExternalProjectImportWizard;
import org.hinfmin.ui.help.Manual;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.wizard.ImportWizard;
import org.hinfmin.ui.wizard.NewModelWizard;
import org.hinfmin.ui.wizard.NewProjectWizard;
import org.hinfmin.ui.wizard.Wizards;

/** The menus and the tool bar, which hold only what this product uses. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    var file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    wizards().forEach(file::add);
    file.add(Actions.of("&Open File...", () -> OpenFile.ask(window.getShell())));
    file.add(
        Actions.of(
            "Open &Existing Project...",
            () -> Wizards.open(window, new ExternalProjectImportWizard())));
    addGroup(
        file,
        ActionFactory.SAVE,
        ActionFactory.SAVE_AS,
        ActionFactory.SAVE_ALL,
        ActionFactory.CLOSE,
        ActionFactory.CLOSE_ALL);
    addGroup(file, ActionFactory.RENAME, ActionFactory.REFRESH);
    addGroup(file, ActionFactory.QUIT);
    bar.add(file);

    var edit = new MenuManager("&Edit", "org.hinfmin.ui.edit");
    addGroup(edit, ActionFactory.UNDO, ActionFactory.REDO);
    addGroup(
        edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE);
    addGroup(edit, ActionFactory.SELECT_ALL, ActionFactory.FIND);
    bar.add(edit);

    var run = new MenuManager("&Run", "org.hinfmin.ui.run");
    run.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(run);
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));

    var windows = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    Perspective.VIEWS.forEach(
        view ->
            windows.add(
                Actions.of(
                    PlatformUI.getWorkbench().getViewRegistry().find(view).getLabel(),
                    () -> Parts.showView(view))));
    addGroup(windows, ActionFactory.RESET_PERSPECTIVE, ActionFactory.PREFERENCES);
    bar.add(windows);

    var help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    help.add(Actions.of("&Manual", Manual::open));
    help.add(Actions.of("&Getting Started", StartPage::open));
    help.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    addGroup(help, ActionFactory.ABOUT);
    bar.add(help);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    var tools = new ToolBarManager();
    wizards().forEach(tools::add);
    tools.add(standard(ActionFactory.SAVE));
    bar.add(tools);
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private List<IAction> wizards() {
    return List.of(
        Actions.of(
            "New &Project...", "project", () -> Wizards.open(window, new NewProjectWizard())),
        Actions.of("New &Model...", "model", () -> Wizards.open(window, new NewModelWizard())),
        Actions.of(
            "&Import Matrices...", "matrix", () -> Wizards.open(window, new ImportWizard())));
  }

  private void addGroup(IMenuManager menu, ActionFactory... factories) {
    menu.add(new Separator());
    Arrays.stream(factories).map(this::standard).forEach(menu::add);
  }

  private IAction standard(ActionFactory factory) {
    if (getAction(factory.getId()) == null) {
      register(factory.create(window));
    }
    return getAction(factory.getId());
  }
}
