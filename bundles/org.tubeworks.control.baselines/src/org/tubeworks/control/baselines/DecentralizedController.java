package org.tubeworks.control.baselines;

import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;

/** An MPC per subsystem that takes every coupling for zero. It shows what coordination buys. */
@Component(service = Controller.class)
public final class DecentralizedController implements Controller {
  @Override
  public String id() {
    return "decentralized";
  }

  @Override
  public String description() {
    return "Local MPCs that ignore the couplings; no guarantee";
  }

  @Override
  public ControlLaw design(ControlTask task) {
    return new DecentralizedLaw(task);
  }
}
