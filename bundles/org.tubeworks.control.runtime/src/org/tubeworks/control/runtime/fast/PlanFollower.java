package org.tubeworks.control.runtime.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.TubeSlice;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Demand;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.vectors.Vectors;

/**
 * The controller at run time: a design, plans and outlooks go in, and inputs come out. It keeps the
 * last plan's guarantee for as long as that reaches, whether or not another ever comes.
 *
 * <p>At each step call {@link #observe}, then {@link #steer}, again after any {@link #adopt}, and
 * last {@link #finish}. Between slow steps they allocate nothing but a copy of the estimate.
 */
public final class PlanFollower implements AutoCloseable {
  private final Design design;
  private final Form form;
  private final Moment now;
  private final FastLevel fast;
  private final ActuatorLimits actuators;
  private final double[] input;
  private final double[] error;
  private TubeView tube;
  private Preview.Future center;

  /** The first step whose outlook a plan must know, to allow for all that has happened. */
  private int upsetAt = -1;

  private boolean corrected;

  /** Of the task it uses the cost, the solver and the listener. */
  public PlanFollower(Design design, Plan first, ControlTask task) {
    this.design = design;
    form = design.form();
    now = new Moment(design);
    now.plan = first;
    fast = new FastLevel(design, now, task);
    actuators = new ActuatorLimits(form);
    input = new double[form.inputs()];
    error = new double[form.states()];
  }

  /** Begins a step. */
  public void observe(Outlook outlook) {
    Outlook before = now.outlook == null ? now.plan.outlook() : now.outlook;
    boolean isFirst = now.outlook == null;
    now.outlook = outlook;
    double[] state = outlook.state();
    for (int s = 0; s < state.length; s++) {
      now.state[s] = form.toScaled(s, state[s]);
    }
    boolean unforeseenStart = isFirst && !startsAsPlanned();
    if (unforeseenStart) {
      now.plan = now.plan.unfounded();
    }
    if (corrected
        || unforeseenStart
        || !outlook.isWithinBounds()
        || !hasSameCenter(outlook, before)) {
      upsetAt = outlook.step();
    }
    corrected = false;
    if (now.stretch == null || now.age() >= design.interval()) {
      handOver();
    }
  }

  /** Whether the plan in force has had its interval, or no longer keeps every limit. */
  public boolean needsPlan() {
    return isAtSlowStep() && !now.isFresh() || !holds();
  }

  /** Whether a slow interval begins at this step. */
  public boolean isAtSlowStep() {
    return now.age() == 0;
  }

  /** The question for a plan that starts at this step or at a later slow one. */
  public Demand demand(int firstStep) {
    return new Demand(
        now.outlook, firstStep, now.plan, isInTube(), fast.needs.needs(), fast.roomValues());
  }

  /** Puts in force a plan that starts at this step. */
  public void adopt(Plan plan) {
    now.plan = plan;
    handOver();
    fast.needs.fade();
  }

  /** Chooses the input, and gives the number of solves whose answer could not be used. */
  public int steer() {
    double[] planned = now.stretch.state(now.step());
    for (int s = 0; s < error.length; s++) {
      error[s] = now.state[s] - planned[s];
    }
    System.arraycopy(now.stretch.input(now.step()), 0, input, 0, input.length);
    design.policy().local().addProduct(error, input);
    return fast.steer(input);
  }

  /** Whether a plan from this step would be markedly cheaper than the input that was chosen. */
  public boolean wantsPlan() {
    return fast.regret.isTooGreat();
  }

  /** Ends the step, and gives its input in units of scale. The array serves again. */
  public double[] finish() {
    corrected = actuators.keep(now.step(), now.state, input);
    fast.endStep();
    return input;
  }

  /** Whether the feedback asked for more than the inputs' limits allow. */
  public boolean wasCorrected() {
    return corrected;
  }

  /** Whether every limit is kept from now on, as far as the plan reaches. */
  public boolean holds() {
    return now.plan.isSafe() && isInTube() && !corrected && now.step() < now.plan.reach();
  }

  /** Why the guarantee does not hold, as a clause; empty if it does. */
  public Optional<String> whyNotAssured() {
    if (holds() || !now.plan.isSafe()) {
      return now.plan.shortfall();
    }
    return Optional.of(
        corrected
            ? "the feedback asked for more than an input's limits allow"
            : isInTube()
                ? "the last plan's guarantee had ended, and no new plan had come"
                : "no new plan had come since the plant left what the last one allows for");
  }

  /** The loads and drift for which this interval's limits are kept. */
  public Preview.Future center() {
    return center;
  }

  public Plan plan() {
    return now.plan;
  }

  /** The plan, carried on to the state at this slow interval's start. */
  public Trajectory stretch() {
    return now.stretch;
  }

  /** The tube at this step or the next. */
  public TubeSlice slice(int step) {
    return tube.slice(step);
  }

  public List<TubeSection> sections() {
    return tube.sections(now.step());
  }

  @Override
  public void close() {
    fast.close();
  }

  private boolean startsAsPlanned() {
    Plan plan = now.plan;
    return now.step() == plan.firstStep()
        && hasSameCenter(now.outlook, plan.outlook())
        && Vectors.maxAbs(Vectors.sum(now.state, -1, plan.path().at(now.step())))
            <= Tolerances.NEGLIGIBLE;
  }

  private boolean isInTube() {
    return upsetAt <= now.plan.outlook().step();
  }

  /** An outlook that cannot compare centers is taken at its word that it is within bounds. */
  private static boolean hasSameCenter(Outlook one, Outlook other) {
    return one.hasSameCenter(other) || !one.hasSameCenter(one);
  }

  /** The fallback law: K_c takes the whole deviation back to the plan. */
  private void handOver() {
    int step = now.step();
    Plan plan = now.plan;
    center = new Preview(form, now.outlook).center();
    boolean startsHere =
        plan.firstStep() == step && Arrays.equals(plan.path().state(step), now.state);
    int end =
        (int) Math.min(design.missionEnd(), (long) step + design.interval() + design.window());
    now.stretch =
        startsHere
            ? plan.path()
            : plan.path()
                .followed(form, design.policy().handOver(), center, step, now.state.clone(), end);
    now.margins =
        startsHere && plan.outlook().step() == step
            ? plan.margins()
            : design.marginsFrom(step).upTo(design.interval());
    tube = new TubeView(design, now, center);
    fast.restart();
  }
}
