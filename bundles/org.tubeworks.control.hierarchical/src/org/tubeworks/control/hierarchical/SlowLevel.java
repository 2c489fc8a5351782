package org.tubeworks.control.hierarchical;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.response.GainChoice;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.upper.Grains;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.Planner;
import org.tubeworks.control.hierarchical.upper.Request;
import org.tubeworks.control.hierarchical.upper.Start;
import org.tubeworks.control.hierarchical.upper.TubeDesign;

/**
 * Keeps a plan in force. At each slow step it carries the last one on, which needs no solver and
 * keeps the guarantee, and then seeks a better one. Outside the bounds it plans at every step, and
 * if no plan is safe, it seeks the quickest way back. On the wall clock, each plan is made one
 * interval ahead on a thread of its own.
 */
final class SlowLevel implements AutoCloseable {
  private final Setup setup;
  private final Planner planner;
  private final ExecutorService thread;
  private TubeDesign design;
  private Plan plan;
  private int dueStep;
  private boolean safe;
  private boolean undisturbed = true;
  private Future<Optional<Plan>> ahead;

  SlowLevel(Setup setup) {
    this.setup = setup;
    planner = new Planner(setup);
    thread =
        setup.task().pace() != ControlTask.Pace.REAL_TIME
            ? null
            : Executors.newSingleThreadExecutor(
                work -> {
                  Thread planning = new Thread(work, "Tubeworks planner");
                  planning.setDaemon(true);
                  return planning;
                });
  }

  TubeDesign design() {
    return design;
  }

  Plan plan() {
    return plan;
  }

  /** Whether the plan in force keeps every limit, as far as it reaches. */
  boolean isSafe() {
    return safe && undisturbed;
  }

  /** Hears whether a step went as the bounds allow. */
  void note(boolean withinBounds) {
    undisturbed &= withinBounds;
  }

  boolean isDue(Preview preview) {
    return plan == null
        || preview.step() >= dueStep
        || thread == null && !(isSafe() && preview.outlook().isWithinBounds());
  }

  /** Puts a plan in force from this step; says whether it is a new one that keeps every limit. */
  boolean renew(Preview preview) throws ControlException {
    boolean fresh =
        plan == null ? begin(preview) : thread == null ? replan(preview) : collect(preview);
    undisturbed = true;
    dueStep = (int) Math.min(Integer.MAX_VALUE, (long) preview.step() + setup.slowRatio());
    if (thread != null && ahead == null && dueStep < setup.missionEnd()) {
      int first = dueStep;
      Plan running = plan;
      boolean wasSafe = safe;
      // A preview serves one thread.
      Preview own = new Preview(setup.form(), preview.outlook());
      ahead = thread.submit(() -> seek(own, first, running, () -> wasSafe));
    }
    return fresh;
  }

  @Override
  public void close() {
    if (thread == null) {
      planner.close();
    } else {
      thread.execute(planner::close);
      thread.shutdown();
    }
  }

  private boolean begin(Preview preview) throws ControlException {
    Start start = GainChoice.start(setup, planner, preview);
    design = start.design();
    Optional<Plan> first = start.plan();
    boolean mayRecover =
        setup.task().pace() != ControlTask.Pace.SIMULATED
            && start
                .refusal()
                .filter(refusal -> refusal.kind() == ControlException.Kind.INFEASIBLE)
                .isPresent();
    if (mayRecover) {
      first =
          planner.plan(
              design, request(preview, preview.step(), Optional.empty(), Request.Aim.RECOVERY));
    }
    plan = first.orElseThrow(() -> start.refusal().orElseThrow());
    design.adopt(plan);
    design.prepare(planner, preview);
    safe = plan.isSafe();
    return safe;
  }

  private boolean replan(Preview preview) {
    Plan carried = design.carryOn(plan, preview);
    Optional<Plan> found =
        seek(preview, preview.step(), carried, () -> staysSafe(carried, preview));
    safe = found.map(Plan::isSafe).orElseGet(() -> staysSafe(carried, preview));
    plan = found.orElse(carried);
    return found.isPresent() && safe;
  }

  /** Takes the plan that was made ahead, unless it is late. */
  private boolean collect(Preview preview) {
    Optional<Plan> found = Optional.empty();
    if (ahead != null && ahead.isDone()) {
      found = finished().filter(made -> made.firstStep() == preview.step());
      ahead = null;
    }
    plan = design.carryOn(found.orElse(plan), preview);
    safe = staysSafe(plan, preview);
    return found.isPresent() && safe;
  }

  private Optional<Plan> finished() {
    try {
      return ahead.get();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException failure) {
      // The plan in force is safe without the planner.
      setup.task().checkCancelled();
      return Optional.empty();
    }
  }

  private boolean staysSafe(Plan carried, Preview preview) {
    return (isSafe() || design.restartsAtTheState()) && design.isStillSafe(carried, preview);
  }

  private Optional<Plan> seek(
      Preview preview, int firstStep, Plan running, BooleanSupplier runningIsSafe) {
    Optional<Plan> found =
        design.planNear(
            planner, request(preview, firstStep, Optional.of(running), Request.Aim.LASTING));
    if (found.isEmpty()) {
      found = seekWhole(preview, firstStep, design.speltOut(running, preview), runningIsSafe);
    }
    found.ifPresent(design::adopt);
    return found;
  }

  private Optional<Plan> seekWhole(
      Preview preview, int firstStep, Plan running, BooleanSupplier runningIsSafe) {
    Optional<Plan> found =
        planner.plan(
            design, request(preview, firstStep, Optional.of(running), Request.Aim.LASTING));
    // A plan that reaches less far than the one in force would take back what that has promised.
    found = found.filter(made -> made.reach() >= running.reach() || !runningIsSafe.getAsBoolean());
    return found.isPresent() || runningIsSafe.getAsBoolean()
        ? found
        : planner.plan(
            design, request(preview, firstStep, Optional.of(running), Request.Aim.RECOVERY));
  }

  private Request request(Preview preview, int firstStep, Optional<Plan> running, Request.Aim aim) {
    return new Request(
        preview,
        firstStep,
        running,
        running.isPresent() && aim != Request.Aim.RECOVERY,
        Grains.of(setup, firstStep, Grains.Grain.BLOCKS),
        aim,
        0);
  }
}
