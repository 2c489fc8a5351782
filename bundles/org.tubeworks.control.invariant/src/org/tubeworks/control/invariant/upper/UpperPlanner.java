package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.Settings;
import org.tubeworks.control.design.HeldModel;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.design.PlanRefusal;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.offline.InvariantTuning;
import org.tubeworks.control.support.CheckedSolver;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/** The upper level: solves, adds the rows inside held segments that prove necessary, and checks. */
public final class UpperPlanner implements AutoCloseable {
  private final InvariantSetup setup;
  private final HeldModel model;
  private final CheckedSolver solver;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final int singleIntervals;
  private final double longestBlock;
  private Solution.Status status;

  public UpperPlanner(InvariantSetup setup) {
    this.setup = setup;
    Form form = setup.form();
    model = new HeldModel(form);
    solver = new CheckedSolver(setup.task());
    long usual = InvariantTuning.PLAN_VARIABLES;
    long shared = usual * InvariantTuning.USUAL_PLANS * setup.slowRatio() / setup.missionEnd();
    int perStep = Math.max(1, form.states() - setup.delays().count() + form.inputs());
    singleIntervals =
        (int)
            Math.max(
                InvariantTuning.SINGLE_INTERVALS,
                Math.max(usual, Math.min(4 * usual, shared)) / perStep / 8);
    longestBlock =
        setup.task().settings().intersample() == Settings.Intersample.EXACT
            ? Math.log(InvariantTuning.BLOCK_GROWTH) / Math.log(Math.max(1, form.a().growthRate()))
            : setup.slowRatio();
  }

  /** A plan that follows one in force, and keeps every limit; empty when none was found. */
  public Optional<TubePlan> next(InvariantTubes tubes, Preview preview, TubePlan running) {
    return plan(
        tubes,
        new UpperRequest(
            preview, holds(preview, longestBlock), Optional.of(running.path()), false, 0));
  }

  /** The quickest way back within the limits; empty when none was found. */
  public Optional<TubePlan> recovery(InvariantTubes tubes, Preview preview) {
    return plan(
        tubes, new UpperRequest(preview, holds(preview, longestBlock), Optional.empty(), true, 0));
  }

  @Override
  public void close() {
    solver.close();
  }

  /** A first plan, with an input per interval if blocks leave none. */
  Optional<TubePlan> first(InvariantTubes tubes, Preview preview) {
    Holds blocks = holds(preview, longestBlock);
    Holds intervals = holds(preview, setup.slowRatio());
    Optional<TubePlan> plan =
        plan(tubes, new UpperRequest(preview, blocks, Optional.empty(), false, 0));
    return plan.isEmpty()
            && status != Solution.Status.TIME_LIMIT
            && intervals.segments() > blocks.segments()
        ? plan(tubes, new UpperRequest(preview, intervals, Optional.empty(), false, 0))
        : plan;
  }

  /** Why the first plan was not found. */
  ControlException refusal() {
    return PlanRefusal.of(setup.task().settings(), status);
  }

  private Holds holds(Preview preview, double longest) {
    long fine = (long) setup.slowRatio() * setup.task().settings().fineIntervals();
    return Holds.of(
        preview.step(), setup.missionEnd(), fine, setup.slowRatio(), singleIntervals, longest);
  }

  private Optional<TubePlan> plan(InvariantTubes tubes, UpperRequest request) {
    Optional<TubePlan> plan = attempt(tubes, request);
    if (plan.isEmpty() && status != Solution.Status.TIME_LIMIT) {
      plan = attempt(tubes, request.widened());
    }
    if (plan.isEmpty()
        && status == Solution.Status.INFEASIBLE
        && request.guide().isPresent()
        && request.holds().holdsAnInput()) {
      plan = attempt(tubes, request.unguided());
    }
    plan.ifPresent(found -> tubes.prices.learn(found.firstStep(), found.optimum().cost()));
    return plan;
  }

  private Optional<TubePlan> attempt(InvariantTubes tubes, UpperRequest request) {
    Form form = setup.form();
    int step = request.firstStep();
    UpperProblem posed = new UpperProblem(builder, model, tubes, request);
    Set<List<Integer>> prevented = new HashSet<>();
    if (request.holds().holdsAnInput() && request.guide().isPresent()) {
      List<LimitCrossing> near =
          LimitCrossing.all(form, request.guide().get(), step, Margins.NONE, -InvariantTuning.NEAR);
      prevent(posed, request, near, 1, prevented);
    }
    for (int round = 0; round < InvariantTuning.MOST_ROUNDS; round++) {
      Problem problem = posed.build();
      setup
          .task()
          .listener()
          .ifPresent(told -> told.posed(step, ProblemListener.WHOLE_PLANT, problem));
      Solution solution =
          posed.isContradicted()
              ? Solution.without(Solution.Status.INFEASIBLE, 0)
              : solver.solve(problem, posed.guess(problem.variableCount()));
      status = solution.status();
      if (!solution.isOptimal()) {
        return Optional.empty();
      }
      status = Solution.Status.NUMERICAL_FAILURE;
      TubePlan plan = posed.read(problem, solution);
      if (!plan.path().isFinite() || !Double.isFinite(Vectors.maxAbs(plan.tubes().sizes()))) {
        break;
      }
      if (request.recovers()) {
        return Optional.of(plan);
      }
      List<LimitCrossing> crossed =
          LimitCrossing.all(
              form, plan.path(), step, tubes.margins(plan.tubes()), InvariantTuning.TOLERANCE / 2);
      if (crossed.stream().allMatch(crossing -> crossing.isRounding(form))) {
        return Optional.of(plan);
      }
      if (!prevent(posed, request, crossed, InvariantTuning.ROWS_PER_ROUND, prevented)) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Adds, per segment and side of a limit, the worst new crossing and a few more spread over it.
   */
  private static boolean prevent(
      UpperProblem posed,
      UpperRequest request,
      List<LimitCrossing> crossings,
      int most,
      Set<List<Integer>> prevented) {
    Map<List<Integer>, List<LimitCrossing>> groups = new LinkedHashMap<>();
    for (LimitCrossing crossing : crossings) {
      if (posed.skips(crossing) && !prevented.contains(key(crossing, crossing.step()))) {
        groups
            .computeIfAbsent(
                key(crossing, request.holds().segmentOf(crossing.step())), key -> new ArrayList<>())
            .add(crossing);
      }
    }
    for (List<LimitCrossing> group : groups.values()) {
      List<LimitCrossing> chosen =
          new ArrayList<>(
              List.of(Collections.max(group, Comparator.comparingDouble(LimitCrossing::excess))));
      IntStream.range(0, most - 1)
          .forEach(k -> chosen.add(group.get(k * (group.size() - 1) / (most - 2))));
      chosen.stream()
          .filter(crossing -> prevented.add(key(crossing, crossing.step())))
          .forEach(posed::prevent);
    }
    return !groups.isEmpty();
  }

  private static List<Integer> key(LimitCrossing crossing, int when) {
    return List.of(crossing.limit(), crossing.upperSide() ? 1 : 0, when);
  }
}
