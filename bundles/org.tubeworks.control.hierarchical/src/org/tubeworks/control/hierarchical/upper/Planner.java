package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.design.HeldModel;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.design.PlanRefusal;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.support.CheckedSolver;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/** The upper level: solves, adds the rows inside held segments that prove necessary, and checks. */
public final class Planner implements AutoCloseable {
  /** A skipped limit that the running plan is this near gets a row from the start. */
  private static final double NEAR = 1e-3;

  /** The most rows that one round adds for one side of a limit in one segment. */
  private static final int ROWS_PER_ROUND = 6;

  private static final int MOST_ROUNDS = 40;

  private final Setup setup;
  private final HeldModel model;
  private final CheckedSolver solver;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Optional<ProblemListener> listener;
  private Solution.Status status;
  private Planner assistant;

  public Planner(Setup setup) {
    this(setup, setup.task().listener());
  }

  private Planner(Setup setup, Optional<ProblemListener> listener) {
    this.setup = setup;
    this.listener = listener;
    model = new HeldModel(setup.form());
    solver = new CheckedSolver(setup.task());
  }

  /** A second one, for plans that no step will follow. It may work while this one does. */
  public Planner assistant() {
    assistant = assistant == null ? new Planner(setup, Optional.empty()) : assistant;
    return assistant;
  }

  /** A first plan, on the coarsest holds, down to a given grain, that have one. */
  public Optional<Plan> first(
      TubeDesign design, Preview preview, Grains.Grain coarsest, Grains.Grain finest) {
    Holds tried = null;
    for (Grains.Grain grain : EnumSet.range(coarsest, finest)) {
      Holds holds = Grains.of(setup, preview.step(), grain);
      if (tried == null || holds.segments() > tried.segments()) {
        tried = holds;
        Optional<Plan> plan =
            plan(
                design,
                new Request(
                    preview,
                    preview.step(),
                    Optional.empty(),
                    false,
                    holds,
                    Request.Aim.LASTING,
                    0));
        if (plan.isPresent() || status == Solution.Status.TIME_LIMIT) {
          return plan;
        }
      }
    }
    return Optional.empty();
  }

  /** A checked plan; empty when none was found. Without a steady state, a horizon alone will do. */
  public Optional<Plan> plan(TubeDesign design, Request request) {
    Optional<Plan> plan = attempt(design, request);
    if (plan.isEmpty() && status != Solution.Status.TIME_LIMIT) {
      plan = attempt(design, request.with(request.aim(), Tuning.SECOND_TRY_SLACK));
    }
    if (plan.isEmpty()
        && foundInfeasible()
        && request.isGuided()
        && request.holds().holdsAnInput()) {
      plan = attempt(design, request.unguided());
    }
    boolean mayAimLower =
        request.aim() == Request.Aim.LASTING
            && request.end() < setup.missionEnd()
            && status != Solution.Status.TIME_LIMIT;
    return plan.isEmpty() && mayAimLower
        ? plan(design, request.with(Request.Aim.HORIZON, 0))
        : plan;
  }

  /** Whether the last solve proved that there is no plan. */
  public boolean foundInfeasible() {
    return status == Solution.Status.INFEASIBLE;
  }

  /** Why the first plan was not found. */
  public ControlException refusal() {
    return PlanRefusal.of(setup.task().settings(), status);
  }

  @Override
  public void close() {
    solver.close();
    if (assistant != null) {
      assistant.close();
    }
  }

  /** A checked plan from one try, with the request as it is; empty when none was found. */
  public Optional<Plan> attempt(TubeDesign design, Request request) {
    PlanProblem posed = new PlanProblem(builder, setup, model, design, request);
    Set<List<Integer>> prevented = new HashSet<>();
    if (request.holds().holdsAnInput() && request.guide().isPresent()) {
      Course running = request.guide().get().path();
      prevent(
          posed,
          request,
          crossings(posed, request, running, posed.terms().margins(), -NEAR),
          1,
          prevented);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Problem problem = posed.build();
      listener.ifPresent(
          told -> told.posed(request.firstStep(), ProblemListener.WHOLE_PLANT, problem));
      Solution solution =
          posed.isContradicted()
              ? Solution.without(Solution.Status.INFEASIBLE, 0)
              : solver.solve(problem, posed.guess(problem.variableCount()));
      status = solution.status();
      if (!solution.isOptimal()) {
        return Optional.empty();
      }
      status = Solution.Status.NUMERICAL_FAILURE;
      TubeTerms.Reading reading = posed.terms().read(solution.values());
      Course path = posed.read(solution.values(), reading.start());
      boolean recovers = request.aim() == Request.Aim.RECOVERY;
      if (recovers
          ? PlanCheck.isFinite(path)
          : PlanCheck.passes(setup.form(), path, request.preview(), reading.margins())) {
        return reading.plan().apply(path, posed.optimum(path, problem, solution));
      }
      List<Crossing> crossed =
          crossings(posed, request, path, reading.margins(), Tuning.PLAN_TOLERANCE / 2);
      if (!prevent(posed, request, crossed, ROWS_PER_ROUND, prevented)) {
        break;
      }
    }
    return Optional.empty();
  }

  private List<Crossing> crossings(
      PlanProblem posed, Request request, Course path, Margins margins, double threshold) {
    List<Crossing> found = new ArrayList<>();
    PlanCheck.visit(
        setup.form(),
        path,
        request.preview(),
        margins,
        (limit, step, upperSide, excess) -> {
          if (excess > threshold
              && step > request.firstStep()
              && step < request.end()
              && posed.skips(limit, step)) {
            found.add(new Crossing(step, limit, upperSide, excess));
          }
        });
    return found;
  }

  /**
   * Adds, per segment and side of a limit, the worst new crossing and a few more spread over it.
   */
  private static boolean prevent(
      PlanProblem posed,
      Request request,
      List<Crossing> crossings,
      int most,
      Set<List<Integer>> prevented) {
    Map<List<Integer>, List<Crossing>> groups = new LinkedHashMap<>();
    for (Crossing crossing : crossings) {
      if (!prevented.contains(key(crossing, crossing.step()))) {
        groups
            .computeIfAbsent(
                key(crossing, request.holds().segmentOf(crossing.step())), key -> new ArrayList<>())
            .add(crossing);
      }
    }
    for (List<Crossing> group : groups.values()) {
      List<Crossing> chosen =
          new ArrayList<>(
              List.of(Collections.max(group, Comparator.comparingDouble(Crossing::excess))));
      IntStream.range(0, most - 1)
          .forEach(k -> chosen.add(group.get(k * (group.size() - 1) / (most - 2))));
      chosen.stream()
          .filter(crossing -> prevented.add(key(crossing, crossing.step())))
          .forEach(posed::prevent);
    }
    return !groups.isEmpty();
  }

  private static List<Integer> key(Crossing crossing, int when) {
    return List.of(crossing.limit(), crossing.upperSide() ? 1 : 0, when);
  }
}
