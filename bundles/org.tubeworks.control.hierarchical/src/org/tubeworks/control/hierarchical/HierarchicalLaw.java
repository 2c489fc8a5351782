package org.tubeworks.control.hierarchical;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Assurance;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.PlannerFaults;
import org.tubeworks.control.Remark;
import org.tubeworks.control.design.Threat;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.estimation.Filtered;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.plan.Planner;
import org.tubeworks.control.hierarchical.plan.PlanningDesign;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.MarginTable;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.control.runtime.fast.PlanFollower;

/** The loop over both levels: a plan when one is due or would pay, and every subsystem's move. */
public final class HierarchicalLaw implements ControlLaw, Filtered {
  private final ControlTask task;
  private final Design design;
  private final Form form;
  private final PlanFollower runtime;
  private final SlowLevel slow;
  private final List<Remark> notes;
  private int step = -1;

  HierarchicalLaw(ControlTask task, PlanningDesign planning, Planner.Opening opening) {
    this.task = task;
    design = planning.design();
    form = design.form();
    runtime = new PlanFollower(design, opening.plan(), task);
    slow =
        new SlowLevel(task, new Planner(task, planning, Optional.of(opening)), design.interval());
    notes = HorizonRemarks.of(task.settings(), planning, opening);
  }

  @Override
  public Decision decide(int at, double[] state) throws ControlException {
    return decide(Knowledge.exact(form.plant(), at, state));
  }

  @Override
  public Decision decide(Outlook outlook) throws ControlException {
    task.checkCancelled();
    boolean isFirst = step < 0;
    step = outlook.step();
    long begun = System.nanoTime();
    runtime.observe(outlook);
    boolean due = runtime.needsPlan();
    long planning = due ? renew(isFirst) : 0;
    boolean served = runtime.plan().firstStep() == step && runtime.plan().pricing().isPresent();
    int fallbacks = due && !served ? 1 : 0;
    int failed = runtime.steer();
    if (!due && runtime.wantsPlan() && slow.isPrompt()) {
      Plan before = runtime.plan();
      planning += renew(isFirst);
      failed = runtime.plan() == before ? failed : runtime.steer();
    }
    slow.workAhead(runtime, step);
    double[] input = runtime.finish();
    Trajectory stretch = runtime.stretch();
    return new Decision(
        form.toUser(form.states(), input),
        form.toUser(0, stretch.at(step)),
        form.toUser(form.states(), stretch.input(step)),
        form.toUser(0, stretch.at(step + 1)),
        runtime.sections(),
        new Decision.Effort(
            planning / 1e9,
            (System.nanoTime() - begun - planning) / 1e9,
            fallbacks + failed + (runtime.wasCorrected() ? 1 : 0)));
  }

  @Override
  public Optional<Assurance> assurance() {
    if (step < 0) {
      return Optional.empty();
    }
    boolean holds = runtime.holds();
    return Optional.of(
        new Assurance(
            holds,
            holds ? runtime.plan().reach() : step,
            Optional.of(runtime.slice(step)),
            Optional.of(runtime.slice(step + 1))));
  }

  @Override
  public Optional<String> whyNotAssured() {
    return step < 0 ? Optional.empty() : runtime.whyNotAssured();
  }

  @Override
  public List<Remark> notes() {
    return notes;
  }

  @Override
  public PlannerFaults plannerFaults() {
    return slow.faults();
  }

  @Override
  public Filter filter() {
    return design.filter();
  }

  @Override
  public Optional<double[]> threat() {
    if (step < 0) {
      return Optional.empty();
    }
    Trajectory path = runtime.stretch();
    Preview.Future center = runtime.center();
    MarginTable margins = design.marginsFrom(path.firstStep());
    return new Threat(form, design.interval(), design.policy().local(), design.policy().handOver())
        .at(
            step,
            path.firstStep(),
            path.end(),
            (row, at) -> form.row(row, path.at(at), path.input(at), center.loads(at)),
            (row, at, upperSide) -> margins.at(at - path.firstStep())[2 * row]);
  }

  /** All that the runtime knows beside plans and readings. */
  public Design design() {
    return design;
  }

  /** The plan in force. */
  public Plan plan() {
    return runtime.plan();
  }

  @Override
  public void close() {
    slow.close();
    runtime.close();
  }

  /** Puts a new plan in force if one can be had, and gives the nanoseconds that this took. */
  private long renew(boolean isFirst) {
    long begun = System.nanoTime();
    slow.planNow(runtime, step, isFirst).ifPresent(runtime::adopt);
    return System.nanoTime() - begun;
  }
}
