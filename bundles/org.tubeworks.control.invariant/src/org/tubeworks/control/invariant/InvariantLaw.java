package org.tubeworks.control.invariant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Assurance;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.design.Threat;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.lower.SubsystemController;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.upper.FirstPlan;
import org.tubeworks.control.invariant.upper.InvariantTubes;
import org.tubeworks.control.invariant.upper.NominalPath;
import org.tubeworks.control.invariant.upper.TubePlan;
import org.tubeworks.control.invariant.upper.UpperPlanner;

/**
 * The loop over both levels: a plan at each slow step, and every subsystem's move at each fast one.
 * A plan and its tubes hold to the end of the mission, so the last one stays when no other is
 * found. Outside the bounds it plans at every step, and if no plan is safe, seeks the quickest way
 * back.
 */
final class InvariantLaw implements ControlLaw {
  private final InvariantSetup setup;
  private final Form form;
  private final UpperPlanner planner;
  private final InputProjection projection;
  private final List<SubsystemController> locals = new ArrayList<>();
  private InvariantTubes tubes;
  private TubePlan plan;
  private List<TubeSection> sections;
  private long dueStep;
  private int step;

  /** Whether the plan keeps every limit, and all has gone as the bounds allow since it was made. */
  private boolean holds;

  InvariantLaw(InvariantSetup setup) {
    this.setup = setup;
    form = setup.form();
    planner = new UpperPlanner(setup);
    projection = new InputProjection(form);
  }

  @Override
  public Decision decide(int at, double[] state) throws ControlException {
    return decide(Knowledge.exact(form.plant(), at, state));
  }

  @Override
  public Decision decide(Outlook outlook) throws ControlException {
    setup.task().checkCancelled();
    step = outlook.step();
    Preview preview = new Preview(form, outlook);
    long begun = System.nanoTime();
    long planned = begun;
    int fallbacks = 0;
    holds &= outlook.isWithinBounds();
    if (!holds || step >= dueStep) {
      Optional<TubePlan> found = plan == null ? Optional.of(begin(preview)) : replan(preview);
      found.ifPresent(this::follow);
      fallbacks += found.isPresent() && plan.isSafe() ? 0 : 1;
      dueStep = (long) step + setup.slowRatio();
      planned = System.nanoTime();
    }
    fallbacks += solveLocals(preview);
    NominalPath path = plan.path();
    double[] input = path.input(step).clone();
    locals.forEach(local -> local.act(preview, input));
    boolean corrected = projection.correct(input);
    holds &= outlook.isWithinBounds() && !corrected;
    fallbacks += corrected ? 1 : 0;
    return new Decision(
        form.toUser(form.states(), input),
        form.toUser(0, path.state(step)),
        form.toUser(form.states(), path.input(step)),
        form.toUser(0, path.state(step + 1)),
        sections,
        new Decision.Effort(
            (planned - begun) / 1e9, (System.nanoTime() - planned) / 1e9, fallbacks));
  }

  @Override
  public Optional<Assurance> assurance() {
    int reach = holds ? setup.missionEnd() : step;
    return Optional.ofNullable(plan)
        .map(any -> new Assurance(holds, reach, Optional.empty(), Optional.empty()));
  }

  @Override
  public Optional<double[]> threat() {
    if (plan == null) {
      return Optional.empty();
    }
    return new Threat(form, setup.slowRatio(), tubes.localGain(), tubes.handOverGain())
        .at(
            step,
            plan.firstStep(),
            setup.missionEnd(),
            (row, at) -> plan.path().row(form, row, at),
            tubes.margins(plan.tubes()));
  }

  @Override
  public void close() {
    planner.close();
    locals.forEach(SubsystemController::close);
  }

  /** A plant that is running already cannot be refused for where it starts. */
  private TubePlan begin(Preview preview) throws ControlException {
    FirstPlan first = FirstPlan.seek(setup, planner, preview, InvariantDesign.of(setup.task()));
    tubes = first.tubes();
    boolean mayRecover =
        setup.task().pace() != ControlTask.Pace.SIMULATED
            && first.isRefusedAs(ControlException.Kind.INFEASIBLE);
    TubePlan found =
        (mayRecover ? planner.recovery(tubes, preview) : first.plan())
            .orElseThrow(() -> first.refusal().orElseThrow());
    for (int i = 0; i < form.plant().subsystems().size(); i++) {
      locals.add(new SubsystemController(setup, tubes, i));
    }
    return found;
  }

  private Optional<TubePlan> replan(Preview preview) {
    Optional<TubePlan> found = planner.next(tubes, preview, plan);
    return found.isPresent() || holds ? found : planner.recovery(tubes, preview);
  }

  private void follow(TubePlan next) {
    plan = next;
    holds = plan.isSafe();
    sections = holds ? plan.tubes().sections(tubes.design().geometry(), form.plant()) : List.of();
    locals.forEach(local -> local.follow(next));
  }

  /** Counts the answers that could not be used. */
  private int solveLocals(Preview preview) {
    setup.task().listener().ifPresent(told -> locals.forEach(local -> local.pose(preview, told)));
    List<SubsystemController> choosing =
        locals.stream().filter(local -> local.needsSolver(preview)).toList();
    return choosing.parallelStream().mapToInt(local -> local.optimize() ? 0 : 1).sum();
  }
}
