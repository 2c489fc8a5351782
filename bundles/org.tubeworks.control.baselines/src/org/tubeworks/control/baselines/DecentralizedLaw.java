package org.tubeworks.control.baselines;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Plant;
import org.tubeworks.math.algorithms.Vectors;

/** The local MPCs of one run, solved in parallel. */
final class DecentralizedLaw implements ControlLaw {
  private final ControlTask task;
  private final Plant plant;
  private final Map<Integer, RecedingPlan> locals = new TreeMap<>();

  DecentralizedLaw(ControlTask task) {
    this.task = task;
    plant = task.plant();
    for (int i = 0; i < plant.subsystems().size(); i++) {
      if (!plant.subsystems().get(i).inputs().isEmpty()) {
        locals.put(i, new RecedingPlan(MissionPlanner.alone(task, i)));
      }
    }
  }

  @Override
  public Decision decide(int step, double[] state) throws ControlException {
    long start = System.nanoTime();
    int fallbacks = renewAll(step, state);
    double[] input = new double[plant.inputs().size()];
    locals.forEach((i, local) -> place(local.plan().input(step), input, plant.inputOffset(i)));
    // A subsystem without inputs has no plan of its own: it is expected to follow the model.
    double[] next = plant.next(step, state, input);
    locals.forEach((i, local) -> place(local.plan().state(step + 1), next, plant.stateOffset(i)));
    Decision.Effort effort = new Decision.Effort(0, (System.nanoTime() - start) * 1e-9, fallbacks);
    return new Decision(input, state.clone(), input.clone(), next, List.of(), effort);
  }

  @Override
  public void close() {
    locals.values().forEach(RecedingPlan::close);
  }

  /** Returns only when every solve has ended, so that no session is closed while it is in use. */
  private int renewAll(int step, double[] state) throws ControlException {
    AtomicReference<Exception> failure = new AtomicReference<>();
    int fallbacks =
        locals.keySet().parallelStream()
            .mapToInt(
                i -> {
                  int size = plant.subsystems().get(i).states().size();
                  try {
                    return locals
                        .get(i)
                        .renew(step, Vectors.part(state, plant.stateOffset(i), size));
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
