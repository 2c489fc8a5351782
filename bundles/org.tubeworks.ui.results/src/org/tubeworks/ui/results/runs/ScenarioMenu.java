package org.tubeworks.ui.results.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.tubeworks.study.Studies;
import org.tubeworks.ui.results.Icons;

/** The items of Study > Run Scenario: each of the study's scenarios, and all together. */
public final class ScenarioMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    List<String> names =
        window == null
            ? List.of()
            : ActiveStudy.peek(window.getActivePage()).map(Studies::scenarios).orElse(List.of());
    List<IContributionItem> items = new ArrayList<>();
    for (String name : names) {
      items.add(
          item(window, LegacyActionTools.escapeMnemonics(name), Map.of(RunHandler.SCENARIO, name)));
    }
    if (names.isEmpty()) {
      IAction none = Icons.action("The open study has no scenarios", null, () -> {});
      none.setEnabled(false);
      items.add(new ActionContributionItem(none));
    } else {
      items.add(new Separator());
      items.add(item(window, "&All Together", Map.of()));
    }
    return items.toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(
      IWorkbenchWindow window, String label, Map<String, String> parameters) {
    var item =
        new CommandContributionItemParameter(
            window, null, RunHandler.RUN_SCENARIO, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    item.parameters = parameters;
    return new CommandContributionItem(item);
  }
}
