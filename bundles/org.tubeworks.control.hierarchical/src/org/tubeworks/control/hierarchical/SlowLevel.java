package org.tubeworks.control.hierarchical;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.PlannerFaults;
import org.tubeworks.control.hierarchical.plan.Planner;
import org.tubeworks.control.runtime.Demand;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.fast.PlanFollower;

/**
 * Gets plans from the planner to the runtime. A plant that waits gets each within its step. On the
 * wall clock the planner has a thread of its own: a step still waits for its plan while plans come
 * in time, and only while they do not is each made one interval ahead.
 */
final class SlowLevel implements AutoCloseable {
  private final ControlTask task;
  private final Planner planner;
  private final int interval;
  private final ExecutorService thread;
  private Future<Made> pending;
  private boolean worksAhead;
  private PlannerFaults faults = PlannerFaults.NONE;

  private record Made(Optional<Plan> plan, long nanos) {}

  SlowLevel(ControlTask task, Planner planner, int interval) {
    this.task = task;
    this.planner = planner;
    this.interval = interval;
    worksAhead = task.pace() == ControlTask.Pace.REAL_TIME && task.patience().isZero();
    thread =
        task.pace() != ControlTask.Pace.REAL_TIME
            ? null
            : Executors.newSingleThreadExecutor(
                work -> {
                  Thread planning = new Thread(work, "Tubeworks planner");
                  planning.setDaemon(true);
                  return planning;
                });
  }

  /** Whether a plan can be asked for and had within one step. */
  boolean isPrompt() {
    return !worksAhead && pending == null;
  }

  /** A plan that starts at this step, if one can be had. The first step always waits. */
  Optional<Plan> planNow(PlanFollower runtime, int step, boolean isFirst) {
    if (thread == null || isFirst) {
      return planner.plan(runtime.demand(step));
    }
    Optional<Plan> ready =
        runtime.isAtSlowStep()
            ? collect(0).filter(plan -> plan.firstStep() == step)
            : Optional.empty();
    if (ready.isPresent() || !isPrompt()) {
      return ready;
    }
    submit(runtime.demand(step));
    return collect(task.patience().toNanos());
  }

  /** At a slow step, starts on the next one's plan if plans are not ready in time. */
  void workAhead(PlanFollower runtime, int step) {
    if (worksAhead
        && pending == null
        && runtime.isAtSlowStep()
        && (long) step + interval < task.plant().steps()) {
      submit(runtime.demand(step + interval));
    }
  }

  PlannerFaults faults() {
    return faults;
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

  private void submit(Demand demand) {
    pending =
        thread.submit(
            () -> {
              long begun = System.nanoTime();
              return new Made(planner.plan(demand), System.nanoTime() - begun);
            });
  }

  /** The pending plan, if it is ready within some time. The plan in force is safe without it. */
  private Optional<Plan> collect(long nanos) {
    if (pending == null) {
      return Optional.empty();
    }
    try {
      Made made = pending.get(nanos, TimeUnit.NANOSECONDS);
      pending = null;
      // Half the time to spare keeps it from going back and forth.
      worksAhead &= 2 * made.nanos >= task.patience().toNanos();
      return made.plan;
    } catch (TimeoutException late) {
      worksAhead = true;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      pending = null;
      task.checkCancelled();
      faults = faults.plus(failure.getCause());
    }
    return Optional.empty();
  }
}
