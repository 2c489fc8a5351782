package org.tubeworks.control.hierarchical.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.hierarchical.solving.CheckedSolver;
import org.tubeworks.control.hierarchical.upper.Mission;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The fast controller of one subsystem. It always holds a nominal state in ΔZ from which the
 * measured state is within E, and a way on from there, so a failed solve costs nothing but cost.
 */
public final class LocalController implements AutoCloseable {
  /** A state this near the plan, in units of scale, is on it. */
  private static final double ON_PLAN = 1e-9;

  private static final int SHORTEST_HORIZON = 4;

  private final Mission mission;
  private final int subsystem;
  private final CheckedSolver solver;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Deque<LocalTube.Move> moves = new ArrayDeque<>();
  private Plan plan;
  private LocalTube tube;
  private double[] nominal;

  public LocalController(Mission mission, int subsystem) {
    this.mission = mission;
    this.subsystem = subsystem;
    solver = new CheckedSolver(mission.task());
  }

  /** Starts on a new plan, from the split of the state that the planner found. */
  public void follow(Plan newPlan) {
    plan = newPlan;
    tube = new LocalTube(mission.design().geometry(), subsystem, plan.tubes());
    nominal = plan.startCoordinates().get(subsystem);
    moves.clear();
  }

  /**
   * Whether solving could improve on the way on that is already known. It cannot in a closed tube,
   * nor when the planner, which sees all couplings, chose this very step knowing all that is known
   * now.
   */
  public boolean hasChoice(int step, double[] state) {
    if (tube.isClosed()) {
      return false;
    }
    return step >= plan.firstHeldStep()
        || Vectors.maxAbs(offset(step, state)) > ON_PLAN
        || Vectors.maxAbs(nominal) > 0
        || !moves.isEmpty()
        || mission.prices().hasSurprise(subsystem, step, window(step).lastStep());
  }

  /** Shows a listener the problem of this step without solving it. */
  public void pose(int step, double[] state, ProblemListener listener) {
    new LowerProblem(builder, mission, plan, tube, window(step), offset(step, state));
    listener.posed(step, subsystem, builder.build());
  }

  /** Solves Pi and adopts the answer if it passes the checks; says whether it did. */
  public boolean optimize(int step, double[] state) {
    LowerProblem lower =
        new LowerProblem(builder, mission, plan, tube, window(step), offset(step, state));
    Solution solution = solver.solve(builder.build());
    Optional<LowerProblem.Answer> answer =
        solution.isOptimal() ? lower.read(solution.values()) : Optional.empty();
    answer.ifPresent(
        found -> {
          nominal = found.start();
          moves.clear();
          moves.addAll(found.moves());
        });
    return answer.isPresent();
  }

  /** Writes u = v + K (x - z) into the whole plant's input, and moves the nominal state on. */
  public void act(int step, double[] state, double[] input) {
    LocalTube.Move move = moves.isEmpty() ? tube.steer(nominal) : moves.remove();
    double[] error = Vectors.sum(offset(step, state), -1, tube.stateDeviation.point(nominal));
    int first = mission.plant().inputOffset(subsystem);
    System.arraycopy(plan.input(step), first, input, first, tube.gain.rows());
    tube.inputDeviation.directions().addProduct(move.input(), 0, input, first);
    tube.gain.addProduct(error, 0, input, first);
    nominal = move.next();
  }

  @Override
  public void close() {
    solver.close();
  }

  /** The tube holds to the mission's end, so the horizon need not shrink towards the next plan. */
  private Window window(int step) {
    long end = (long) step + Math.max(SHORTEST_HORIZON, mission.task().settings().slowRatio());
    return new Window(subsystem, step, (int) Math.min(mission.plant().steps(), end));
  }

  private double[] offset(int step, double[] state) {
    int first = mission.plant().stateOffset(subsystem);
    double[] planned = plan.state(step);
    double[] offset = new double[tube.gain.columns()];
    for (int s = 0; s < offset.length; s++) {
      offset[s] = state[first + s] - planned[first + s];
    }
    return offset;
  }
}
