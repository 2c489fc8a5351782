package org.tubeworks.control.baselines;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.form.Preview;

/** The local MPCs of one run, solved in parallel. */
final class DecentralizedLaw implements ControlLaw {
  private final ControlTask task;
  private final Plant plant;
  private final Form form;
  private final Map<Integer, RecedingPlan> locals = new TreeMap<>();

  DecentralizedLaw(ControlTask task, Form form) {
    this.task = task;
    this.form = form;
    plant = task.plant();
    Objective objective = new Objective(task);
    for (int i = 0; i < plant.subsystems().size(); i++) {
      if (!plant.subsystems().get(i).inputs().isEmpty()) {
        locals.put(i, new RecedingPlan(new MissionPlanner(task, new Scope(form, i), objective)));
      }
    }
  }

  @Override
  public Decision decide(int step, double[] state) throws ControlException {
    return decide(Knowledge.exact(plant, step, state));
  }

  @Override
  public Decision decide(Outlook outlook) throws ControlException {
    long start = System.nanoTime();
    int step = outlook.step();
    Preview preview = new Preview(form, outlook);
    for (RecedingPlan local : locals.values()) {
      local.prepare(preview);
    }
    int fallbacks = renewAll(preview);
    double[] input = new double[plant.inputs().size()];
    locals.forEach((i, local) -> place(local.plan().input(step), input, plant.inputOffset(i)));
    // A subsystem without inputs has no plan of its own: it is expected to follow the model.
    double[] scaledInput = form.toScaled(form.states(), input);
    double[] next =
        form.toUser(0, form.next(preview.state(), scaledInput, preview.expected().drift(step)));
    locals.forEach((i, local) -> place(local.plan().state(step + 1), next, plant.stateOffset(i)));
    Decision.Effort effort = new Decision.Effort(0, (System.nanoTime() - start) * 1e-9, fallbacks);
    return new Decision(input, outlook.state(), input.clone(), next, List.of(), effort);
  }

  @Override
  public void close() {
    locals.values().forEach(RecedingPlan::close);
  }

  /** Returns only when every solve has ended, so that no session is closed while it is in use. */
  private int renewAll(Preview preview) throws ControlException {
    AtomicReference<Exception> failure = new AtomicReference<>();
    int fallbacks =
        locals.values().parallelStream()
            .mapToInt(
                local -> {
                  try {
                    return local.renew(preview);
                  } catch (ControlException | RuntimeException e) {
                    failure.compareAndSet(null, e);
                    return 0;
                  }
                })
            .sum();
    task.checkCancelled();
    if (failure.get() instanceof ControlException refusal) {
      throw refusal;
    }
    if (failure.get() instanceof RuntimeException fault) {
      throw fault;
    }
    return fallbacks;
  }

  private static void place(double[] part, double[] whole, int offset) {
    System.arraycopy(part, 0, whole, offset, part.length);
  }
}
