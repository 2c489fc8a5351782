package org.tubeworks.control.baselines;

import java.util.List;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;

/** The centralized MPC of one run. */
final class CentralizedLaw implements ControlLaw {
  private final ControlTask task;
  private final Form form;
  private final RecedingPlan receding;

  CentralizedLaw(ControlTask task) {
    this.task = task;
    MissionPlanner planner = MissionPlanner.centralized(task);
    form = planner.scope().form;
    receding = new RecedingPlan(planner);
  }

  @Override
  public Decision decide(int step, double[] state) throws ControlException {
    return decide(Knowledge.exact(task.plant(), step, state));
  }

  @Override
  public Decision decide(Outlook outlook) throws ControlException {
    long start = System.nanoTime();
    Preview preview = new Preview(form, outlook);
    boolean mayRefuse = receding.plan() == null && task.pace() == ControlTask.Pace.SIMULATED;
    int fallbacks = mayRefuse ? start(preview) : receding.renew(preview);
    OpenLoopPlan plan = receding.plan();
    int step = outlook.step();
    return new Decision(
        plan.input(step).clone(),
        plan.state(step),
        plan.input(step),
        plan.state(step + 1),
        List.of(),
        new Decision.Effort((System.nanoTime() - start) * 1e-9, 0, fallbacks));
  }

  @Override
  public void close() {
    receding.close();
  }

  /** Refuses a mission that is impossible, but not one that only seems so in a noisy reading. */
  private int start(Preview preview) throws ControlException {
    Plant plant = task.plant();
    try {
      receding.startWithinLimits(preview);
      return 0;
    } catch (ControlException refusal) {
      if (refusal.kind() != ControlException.Kind.INFEASIBLE
          || preview.step() > 0
          || !Baseline.estimates(plant)) {
        throw refusal;
      }
      receding.startWithinLimits(
          new Preview(form, Knowledge.exact(plant, 0, plant.initialState())));
      return receding.renew(preview);
    }
  }
}
