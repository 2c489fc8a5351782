package org.tubeworks.control.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.Assurance;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.design.Threat;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.lower.LocalController;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.TubeDesign;

/**
 * The loop over both levels: a plan at each slow step, and every subsystem's move at each fast one.
 */
public final class HierarchicalLaw implements ControlLaw {
  private final Setup setup;
  private final Form form;
  private final SlowLevel slow;
  private final ActuatorLimits actuators;
  private LocalController[] locals = {};
  private final List<LocalController> choosing = new ArrayList<>();
  private Plan plan;
  private int step;
  private boolean holds;

  HierarchicalLaw(ControlTask task) {
    setup = new Setup(task);
    form = setup.form();
    slow = new SlowLevel(setup);
    actuators = new ActuatorLimits(form);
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
    if (slow.isDue(preview)) {
      fallbacks += slow.renew(preview) ? 0 : 1;
      follow(slow.plan());
      planned = System.nanoTime();
    }
    fallbacks += solveLocals(preview);
    double[] input = plan.path().input(step).clone();
    for (LocalController local : locals) {
      local.act(preview, input);
    }
    boolean corrected = actuators.keep(preview, input);
    slow.note(outlook.isWithinBounds() && !corrected);
    holds = slow.isSafe() && step < plan.reach();
    return new Decision(
        form.toUser(form.states(), input),
        form.toUser(0, plan.path().state(step)),
        form.toUser(form.states(), plan.path().input(step)),
        form.toUser(0, plan.path().state(step + 1)),
        plan.tube().sections(step),
        new Decision.Effort(
            (planned - begun) / 1e9,
            (System.nanoTime() - planned) / 1e9,
            fallbacks + (corrected ? 1 : 0)));
  }

  @Override
  public Optional<Assurance> assurance() {
    return Optional.ofNullable(plan)
        .map(
            now ->
                new Assurance(
                    holds,
                    holds ? now.reach() : step,
                    now.tube().slice(step),
                    now.tube().slice(step + 1)));
  }

  @Override
  public Optional<double[]> threat() {
    return plan == null
        ? Optional.empty()
        : new Threat(form, setup.slowRatio(), design().localGain(), design().handOverGain())
            .at(
                step,
                plan.firstStep(),
                plan.path().end(),
                (row, at) ->
                    form.row(
                        row,
                        plan.path().state(at),
                        plan.path().input(at),
                        plan.preview().center().loads(at)),
                plan.tube().errorMargins());
  }

  /** The plan that the last decision followed. */
  public Plan plan() {
    return plan;
  }

  /** The design of that plan. */
  public TubeDesign design() {
    return slow.design();
  }

  @Override
  public void close() {
    slow.close();
    Arrays.stream(locals).forEach(LocalController::close);
  }

  private void follow(Plan next) {
    if (plan == null) {
      locals =
          IntStream.range(0, form.plant().subsystems().size())
              .mapToObj(i -> new LocalController(setup, slow.design(), i))
              .toArray(LocalController[]::new);
    }
    if (next != plan) {
      plan = next;
      Arrays.stream(locals).forEach(local -> local.follow(next));
    }
  }

  private int solveLocals(Preview preview) {
    if (setup.task().listener().isPresent()) {
      Arrays.stream(locals)
          .forEach(local -> local.pose(preview, setup.task().listener().orElseThrow()));
    }
    if (locals.length >= Tuning.PARALLEL_CONTROLLERS) {
      // A preview may be shared once it has been read as far as anyone will.
      int end = (int) Math.min(setup.missionEnd(), (long) step + setup.window());
      preview.expected().drift(end);
      plan.preview().expected().drift(end);
      return Arrays.stream(locals)
          .parallel()
          .mapToInt(local -> !local.needsSolver(preview) || local.optimize() ? 0 : 1)
          .sum();
    }
    choosing.clear();
    for (LocalController local : locals) {
      if (local.needsSolver(preview)) {
        choosing.add(local);
      }
    }
    return choosing.isEmpty()
        ? 0
        : choosing.parallelStream().mapToInt(local -> local.optimize() ? 0 : 1).sum();
  }
}
