package org.tubeworks.ui.results;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** This bundle's icons. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** A toolbar button that stays pressed. */
  public static IAction toggle(String label, String icon, boolean pressed, Consumer<Boolean> work) {
    Action action =
        new Action(label, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            work.accept(isChecked());
          }
        };
    action.setImageDescriptor(named(icon));
    action.setChecked(pressed);
    return action;
  }

  /** An action for a toolbar or a menu; the icon may be null. */
  public static IAction action(String label, String icon, Runnable work) {
    Action action =
        new Action(label, icon == null ? null : named(icon)) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setId(label);
    return action;
  }
}
