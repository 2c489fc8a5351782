package org.tubeworks.ui.results;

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
