package org.tubeworks.control.baselines;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;
import org.tubeworks.control.Decision;

/** One MPC for the whole plant and the rest of the mission: the least cost, at the most work. */
@Component(service = Controller.class)
public final class CentralizedController implements Controller {
  @Override
  public String id() {
    return "centralized";
  }

  @Override
  public String description() {
    return "One MPC over the rest of the mission; optimal, but no guarantee under disturbances";
  }

  @Override
  public ControlLaw design(ControlTask task) {
    return new Law(new RecedingPlan(MissionPlanner.centralized(task)));
  }

  private record Law(RecedingPlan receding) implements ControlLaw {
    @Override
    public Decision decide(int step, double[] state) throws ControlException {
      long start = System.nanoTime();
      int fallbacks = 0;
      if (step == 0) {
        receding.startWithinLimits(state);
      } else {
        fallbacks = receding.renew(step, state);
      }
      Plan plan = receding.plan();
      Decision.Effort effort =
          new Decision.Effort((System.nanoTime() - start) * 1e-9, 0, fallbacks);
      return new Decision(
          plan.input(step).clone(),
          plan.state(step),
          plan.input(step),
          plan.state(step + 1),
          List.of(),
          effort);
    }

    @Override
    public void close() {
      receding.close();
    }
  }
}
