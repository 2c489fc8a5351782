package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.room.HandedResponses;
import org.tubeworks.control.runtime.Demand;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.MarginTable;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.control.runtime.Room;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/** One demand in the planner's terms. From it come the requests for plans of any length. */
public final class Situation {
  final Preview preview;
  final int firstStep;
  private final Form form;
  private final Policy policy;
  private final MarginTable fresh;
  private final Track anchor;
  private final Objective.Targets targets;
  private final Optional<Plan> ancestor;
  private final double[][] runningLoads;
  private final HandedResponses handed;
  private final boolean idles;

  /** At the start of a mission, where there is no running plan, but may be a guide. */
  public Situation(
      Form form, Policy policy, MarginTable margins, Preview preview, Optional<Track> guide) {
    this.form = form;
    this.policy = policy;
    this.preview = preview;
    firstStep = preview.step();
    fresh = margins;
    double[] held = form.plant().inputs().stream().mapToDouble(Signal::initial).toArray();
    anchor = guide.orElse(new Track.Steady(preview.state(), form.toScaled(form.states(), held)));
    targets = preview.forecasts();
    ancestor = Optional.empty();
    runningLoads = null;
    handed = null;
    // Held inputs are easiest to change from, unless the plant runs away under them.
    idles = Math.pow(form.a().growthRate(), Math.min(form.plant().steps(), 1000)) < 100;
  }

  Situation(PlanningDesign planning, Demand demand) {
    Design design = planning.design();
    Plan running = demand.running();
    form = design.form();
    policy = design.policy();
    preview = new Preview(form, demand.outlook());
    firstStep = demand.firstStep();
    fresh = design.marginsFrom(preview.step());
    anchor = running.path();
    handed = planning.responses().handed;
    idles = false;
    targets =
        planning.offersRoom() ? previewed(demand.outlook(), design.window()) : preview.forecasts();
    int age = preview.step() - running.firstStep();
    boolean inherits =
        design.filter().errors().hasEstimationError()
            && demand.isInTube()
            && running.isSafe()
            && age % policy.interval() == 0;
    ancestor = Optional.of(running).filter(plan -> inherits);
    // A plan that is made ahead starts on the running one, whose room is yet to be used.
    runningLoads =
        age == 0 && firstStep > preview.step()
            ? running.room().map(Room::loads).orElse(null)
            : null;
  }

  /** A plan that keeps every limit for some steps, and then ends as given. */
  public PlanRequest request(int steps, Spans.Grid grid, Optional<Ending> ending) {
    return request(PlanRequest.Aim.SAFE, steps, grid, ending);
  }

  PlanRequest request(PlanRequest.Aim aim, int steps, Spans.Grid grid, Optional<Ending> ending) {
    int now = preview.step();
    int end = firstStep + steps;
    SparseMatrix gain =
        idles ? SparseMatrix.zeros(form.inputs(), form.states()) : policy.handOver();
    // Passing over a plan that is spent keeps plans from holding on to all those before them.
    Track onward = anchor instanceof Trajectory path && path.end() <= end ? path.onward() : anchor;
    Trajectory carried =
        anchor.followed(form, gain, preview.center(), now, preview.state(), end).joining(onward);
    double[][] margins = fresh.upTo(end - now);
    ancestor.ifPresent(plan -> inherit(margins, plan, carried));
    for (int age = 0; runningLoads != null && age < margins.length; age++) {
      margins[age] = Vectors.sum(margins[age], 1, runningLoads[handed.cellOf(age)]);
    }
    return new PlanRequest(
        aim,
        preview,
        targets,
        carried.from(firstStep),
        expected(carried).from(firstStep),
        Arrays.copyOfRange(margins, firstStep - now, margins.length),
        policy.handOver(),
        grid,
        ending);
  }

  /** One period from a later step on, under margins that do not change. */
  PlanRequest cycle(int from, int steps, Spans.Grid grid, double[] margins) {
    Track rest = new Track.Steady(preview.state(), anchor.input(firstStep));
    Trajectory guide =
        rest.followed(
            form, policy.handOver(), preview.center(), from, preview.state(), from + steps);
    double[][] all = new double[steps + 1][];
    Arrays.fill(all, margins);
    return new PlanRequest(
        PlanRequest.Aim.CYCLE,
        preview,
        targets,
        guide,
        guide,
        all,
        policy.handOver(),
        grid,
        Optional.empty());
  }

  /** Per side of a row, the most that the tube takes from some steps after the plan's start on. */
  double[] lastingMargins(int steps) {
    double[] lasting = fresh.lasting().clone();
    for (int cell = runningLoads == null ? 0 : handed.cellOf(steps);
        runningLoads != null && cell < runningLoads.length;
        cell++) {
      for (int side = 0; side < lasting.length; side++) {
        lasting[side] = Math.max(lasting[side], fresh.lasting()[side] + runningLoads[cell][side]);
      }
    }
    return lasting;
  }

  /**
   * Fresh margins take the estimation error for the worst again, whatever the estimate has done
   * since, and so can rule out a plan that is known to be safe. The old tube, less the distance
   * between the plans, bounds the same deviation, so the lesser of the two holds.
   */
  private void inherit(double[][] margins, Plan old, Trajectory carried) {
    int shift = carried.firstStep() - old.firstStep();
    int ages = Math.min(margins.length - 1, old.margins().length - 1 - shift);
    for (int age = 0; age <= ages; age++) {
      boolean hasInput = age < ages;
      double[] state = Vectors.sum(carried.states()[age], -1, old.path().states()[shift + age]);
      double[] input =
          hasInput
              ? Vectors.sum(carried.inputs()[age], -1, old.path().inputs()[shift + age])
              : new double[form.inputs()];
      double[] tube = old.margins()[shift + age];
      if (shift > 0 && old.room().isPresent()) {
        tube = Vectors.sum(tube, 1, old.room().get().loads()[handed.cellOf(shift + age)]);
      }
      double[] lesser = margins[age].clone();
      for (int row = 0; row < form.rows(); row++) {
        if (form.matters(row) && (hasInput || !form.needsInput(row))) {
          double moved = form.rowChange(row, state, input);
          lesser[2 * row] = Math.min(lesser[2 * row], tube[2 * row] + moved);
          lesser[2 * row + 1] = Math.min(lesser[2 * row + 1], tube[2 * row + 1] - moved);
        }
      }
      margins[age] = lesser;
    }
  }

  /** A path plus what the policy makes of the expected drift's distance from the central one. */
  private Trajectory expected(Trajectory path) {
    int first = path.firstStep();
    if (IntStream.range(first, path.end())
        .allMatch(
            step -> Arrays.equals(preview.expected().drift(step), preview.center().drift(step)))) {
      return path;
    }
    double[][] states = path.states().clone();
    double[][] inputs = path.inputs().clone();
    double[] none = new double[form.states()];
    double[] offset = none;
    double[] handedPart = none;
    for (int age = 0; age < inputs.length; age++) {
      handedPart = age % policy.interval() == 0 ? offset : handedPart;
      double[] steered = policy.handOver().times(handedPart);
      double[] input =
          Vectors.sum(steered, 1, policy.local().times(Vectors.sum(offset, -1, handedPart)));
      double[] push =
          Vectors.sum(
              preview.expected().drift(first + age), -1, preview.center().drift(first + age));
      offset = form.next(offset, input, push);
      handedPart = form.next(handedPart, steered, none);
      inputs[age] = Vectors.sum(inputs[age], 1, input);
      states[age + 1] = Vectors.sum(states[age + 1], 1, offset);
    }
    return Trajectory.of(first, states, inputs);
  }

  /**
   * The references as far as the fast controllers see them; their gap there is expected to last.
   */
  private Objective.Targets previewed(Outlook outlook, int window) {
    int last = outlook.step() + window;
    double[] gaps = new double[form.signals()];
    Arrays.setAll(gaps, s -> outlook.reference(s, last) - outlook.forecast(s, last, 1));
    Objective.Targets references = preview.references();
    return (s, first, length) ->
        (long) first + length <= last + 1
            ? references.mean(s, first, length)
            : outlook.forecast(s, first, length) + gaps[s];
  }
}
