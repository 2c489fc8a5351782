package org.tubeworks.control.hierarchical;

import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;
import org.tubeworks.control.hierarchical.design.TubeDesign;
import org.tubeworks.control.hierarchical.upper.Mission;

/** Raghuraman and Koeln's two-level controller with tubes that are sized online. */
@Component
public final class HierarchicalController implements Controller {
  @Override
  public String id() {
    return "hierarchical";
  }

  @Override
  public String description() {
    return "A slow planner sizes tubes; a fast controller per subsystem stays inside. Keeps every"
        + " limit";
  }

  @Override
  public ControlLaw design(ControlTask task) throws ControlException {
    return new HierarchicalLaw(new Mission(task, TubeDesign.of(task)));
  }
}
