package org.tubeworks.workbench.internal;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar and the toolbar, with the groups that other bundles contribute to. */
final class Menus extends ActionBarAdvisor {
  private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file = menu(bar, "&File", IWorkbenchActionConstants.M_FILE);
    group(file, IWorkbenchActionConstants.FILE_START);
    group(file, IWorkbenchActionConstants.CLOSE_EXT, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    group(
        file,
        IWorkbenchActionConstants.SAVE_EXT,
        ActionFactory.SAVE,
        ActionFactory.SAVE_AS,
        ActionFactory.SAVE_ALL);
    group(file, IWorkbenchActionConstants.IMPORT_EXT);
    group(file, ADDITIONS);
    group(file, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);

    MenuManager edit = menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
    group(edit, IWorkbenchActionConstants.UNDO_EXT, ActionFactory.UNDO, ActionFactory.REDO);
    group(
        edit,
        IWorkbenchActionConstants.CUT_EXT,
        ActionFactory.CUT,
        ActionFactory.COPY,
        ActionFactory.PASTE);
    group(edit, IWorkbenchActionConstants.EDIT_END, ActionFactory.DELETE, ActionFactory.SELECT_ALL);
    group(edit, IWorkbenchActionConstants.FIND_EXT, ActionFactory.FIND);
    group(edit, ADDITIONS);

    group(menu(bar, "&Study", "org.tubeworks.menu.study"), ADDITIONS);
    bar.add(new GroupMarker(ADDITIONS));

    MenuManager windows = menu(bar, "&Window", IWorkbenchActionConstants.M_WINDOW);
    menu(windows, "Show &View", "showView")
        .add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    action(ActionFactory.RESET_PERSPECTIVE).setText("&Reset Layout...");
    group(windows, "layout", ActionFactory.RESET_PERSPECTIVE);
    group(windows, ADDITIONS, ActionFactory.PREFERENCES);

    MenuManager help = menu(bar, "&Help", IWorkbenchActionConstants.M_HELP);
    group(help, IWorkbenchActionConstants.HELP_START);
    group(help, ADDITIONS, ActionFactory.ABOUT);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager file = toolBar(bar, "org.tubeworks.toolbar.file");
    file.add(new GroupMarker(IWorkbenchActionConstants.FILE_START));
    file.add(action(ActionFactory.SAVE));
    group(file, IWorkbenchActionConstants.UNDO_EXT);
    toolBar(bar, "org.tubeworks.toolbar.study").add(new GroupMarker(ADDITIONS));
    bar.add(new GroupMarker(ADDITIONS));
  }

  private static MenuManager menu(IMenuManager parent, String label, String id) {
    MenuManager menu = new MenuManager(label, id);
    parent.add(menu);
    return menu;
  }

  private static ToolBarManager toolBar(ICoolBarManager parent, String id) {
    ToolBarManager toolBar = new ToolBarManager();
    parent.add(new ToolBarContributionItem(toolBar, id));
    return toolBar;
  }

  private void group(IContributionManager parent, String id, ActionFactory... actions) {
    parent.add(new Separator(id));
    for (ActionFactory factory : actions) {
      parent.add(action(factory));
    }
  }

  private IAction action(ActionFactory factory) {
    if (getAction(factory.getId()) == null) {
      register(factory.create(window));
    }
    return getAction(factory.getId());
  }
}
