package org.tubeworks.control.invariant.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.upper.InvariantTubes;
import org.tubeworks.control.invariant.upper.TubePlan;
import org.tubeworks.control.support.CheckedSolver;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The fast controller of one subsystem. It always holds a nominal deviation Δz within ΔZ, and a way
 * on from there, so a failed solve costs nothing but cost.
 */
public final class SubsystemController implements AutoCloseable {
  private final InvariantDesign design;
  private final SubsystemModel model;
  private final CheckedSolver solver;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Deque<SubsystemTube.Step> way = new ArrayDeque<>();
  private TubePlan plan;
  private SubsystemTube tube;
  private Lookahead window;

  /** The coordinates of Δz now. */
  private double[] coordinates;

  public SubsystemController(InvariantSetup setup, InvariantTubes tubes, int subsystem) {
    design = tubes.design();
    model = new SubsystemModel(setup, subsystem, tubes.localGain());
    solver = new CheckedSolver(setup.task());
  }

  /** Starts on a new plan. */
  public void follow(TubePlan newPlan) {
    plan = newPlan;
    tube = SubsystemTube.of(design.geometry(), plan.tubes(), model.subsystem);
    coordinates = plan.startCoordinates().get(model.subsystem);
    way.clear();
  }

  /**
   * Looks at a step, and says whether it needs the solver. It does not in a closed tube, or when
   * nothing has happened that the planner did not know.
   */
  public boolean needsSolver(Preview preview) {
    if (tube.isClosed() || model.inputs.length == 0 || model.signals.length == 0) {
      return false;
    }
    window = new Lookahead(model, plan, preview);
    return window.hasNews() || !isOnThePlan();
  }

  /**
   * Solves the step that it last looked at, and says whether the answer passed. Several controllers
   * may do so at once: looking has read the previews as far as they will.
   */
  public boolean optimize() {
    SubsystemProblem problem = problem(window);
    Solution solution = solver.solve(builder.build());
    return solution.isOptimal() && adopt(problem.read(solution.values()));
  }

  /** Shows a listener the problem of this step without solving it. */
  public void pose(Preview preview, ProblemListener listener) {
    problem(new Lookahead(model, plan, preview));
    listener.posed(preview.step(), model.subsystem, builder.build());
  }

  /** Adds Δv + K (x − x̂ − Δz) to the whole plant's input, and moves Δz on. */
  public void act(Preview preview, double[] input) {
    int first = model.setup.form().plant().inputOffset(model.subsystem);
    double[] error = model.offset(preview.state(), plan.path().state(preview.step()));
    if (!isOnThePlan()) {
      SubsystemTube.Step step = way.isEmpty() ? tube.steer(coordinates) : way.remove();
      Vectors.add(error, -1, tube.states().point(coordinates));
      tube.inputs().directions().addProduct(step.input(), 0, input, first);
      coordinates = step.next();
    }
    model.gain.addProduct(error, 0, input, first);
  }

  @Override
  public void close() {
    solver.close();
  }

  private boolean isOnThePlan() {
    return way.isEmpty() && Vectors.maxAbs(coordinates) == 0;
  }

  private SubsystemProblem problem(Lookahead ahead) {
    return new SubsystemProblem(
        builder, model, ahead, tube, design.sensitivity().singleTolerance() / 8);
  }

  /** Keeps a choice's steps up to the first that misses the dynamics; it needs one. */
  private boolean adopt(SubsystemProblem.Choice choice) {
    double tolerance = design.sensitivity().singleTolerance() - choice.miss();
    double[] nominal = tube.states().point(choice.start());
    int kept = 0;
    for (SubsystemTube.Step step : choice.steps()) {
      double[] exact = model.ownA.times(nominal);
      model.ownB.addProduct(tube.inputs().point(step.input()), 0, exact, 0);
      nominal = tube.states().point(step.next());
      if (!(Vectors.maxAbs(Vectors.sum(exact, -1, nominal)) <= tolerance)) {
        break;
      }
      tolerance = design.sensitivity().lastingTolerance();
      kept++;
    }
    if (kept > 0) {
      coordinates = choice.start();
      way.clear();
      way.addAll(choice.steps().subList(0, kept));
    }
    return kept > 0;
  }
}
