package org.tubeworks.control;

import org.tubeworks.solver.Extension;

/** The service that turns a task into a control law. */
public interface Controller extends Extension {
  /** Does the offline work. A law serves one run. */
  ControlLaw design(ControlTask task) throws ControlException;
}
