package org.tubeworks.control.hierarchical.lower;

import java.util.Arrays;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.LocalRoom;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.TubeDesign;
import org.tubeworks.control.support.CheckedSolver;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The fast controller of one subsystem. It always holds a nominal deviation Δz within its room, and
 * a way on from there, so a failed solve costs nothing but cost.
 */
public final class LocalController implements AutoCloseable {
  private final Setup setup;
  private final TubeDesign design;
  private final LocalModel model;
  private final CheckedSolver solver;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final boolean mayChoose;
  private final Window window;

  // Δz now or at some step of a way, the Δz after that, and x − x̂ − Δz.
  private final double[] nominal;
  private final double[] exact;
  private final double[] error;
  private CondensedProblem condensed;
  private Plan plan;
  private LocalRoom room;
  private Way way = new Way();
  private Way trial = new Way();

  public LocalController(Setup setup, TubeDesign design, int subsystem) {
    this.setup = setup;
    this.design = design;
    model = new LocalModel(setup, subsystem, design.localGain());
    solver = new CheckedSolver(setup.task());
    mayChoose = model.inputs.length > 0 && model.signals.length > 0;
    window = new Window(model);
    nominal = new double[model.ownStates.length];
    exact = new double[nominal.length];
    error = new double[nominal.length];
  }

  /** Starts on a new plan. */
  public void follow(Plan newPlan) {
    plan = newPlan;
    room = plan.tube().room(model.subsystem).orElse(null);
    way.begin(room == null ? new double[0] : room.start(), 0);
  }

  /**
   * Looks at a step, and says whether it needs the solver. It does not in a closed tube, when
   * nothing has happened that the planner did not know, or when the condensed problem has answered.
   */
  public boolean needsSolver(Preview preview) {
    if (room == null || !mayChoose || plan.optimum().isEmpty()) {
      return false;
    }
    window.look(plan, preview);
    if (!window.hasNews() && way.isIdle()) {
      return false;
    }
    if (room.error().isEmpty() && CondensedProblem.suits(model, window)) {
      if (condensed == null || !condensed.fits(window)) {
        condensed = new CondensedProblem(model, window);
      }
      setNominal(window.first, way.start);
      boolean posed = condensed.pose(window, nominal);
      if (posed) {
        condensed.wish(window, design);
      }
      if (isPinned()
          || posed
              && room.isBox()
              && model.isSumOfSquares
              && condensed.solve(window, room, way, trial)
              && adopt()) {
        return false;
      }
    }
    return !room.isClosed(window.first);
  }

  /**
   * Solves what {@link #needsSolver} left, and adopts the answer if it passes; says whether it did.
   */
  public boolean optimize() {
    LowerProblem lower = new LowerProblem(builder, model, window, room, this::section, way.start);
    Solution solution = solver.solve(builder.build());
    if (solution.isOptimal()) {
      lower.read(solution.values(), trial);
    }
    return solution.isOptimal() && adopt();
  }

  /** Shows a listener the problem of this step without solving it. */
  public void pose(Preview preview, ProblemListener listener) {
    if (plan.optimum().isPresent()) {
      LocalRoom shown = room == null ? new NoRoom(model, preview.step() + setup.window()) : room;
      window.look(plan, preview);
      new LowerProblem(
          builder, model, window, shown, shown::states, room == null ? shown.start() : way.start);
      listener.posed(preview.step(), model.subsystem, builder.build());
    }
  }

  /** Adds Δv + K (x − x̂ − Δz) to the whole plant's input, and moves Δz on. */
  public void act(Preview preview, double[] input) {
    if (model.inputs.length == 0 && room == null) {
      return;
    }
    int step = preview.step();
    int first = setup.form().plant().inputOffset(model.subsystem);
    double[] planned = plan.path().state(step);
    for (int k = 0; k < error.length; k++) {
      error[k] = preview.state()[model.ownStates[k]] - planned[model.ownStates[k]];
    }
    if (room != null && !way.isIdle()) {
      if (way.moves() == 0) {
        LocalRoom.Move move = room.steer(way.start);
        way.begin(way.start, 0);
        way.add(move);
      }
      setNominal(step, way.start);
      Vectors.add(error, -1, nominal);
      if (room.isBox()) {
        for (int k = 0; k < model.inputs.length; k++) {
          input[first + k] += way.input(0)[k];
        }
      } else {
        room.inputs(step).directions().addProduct(way.input(0), 0, input, first);
      }
      way.advance();
    }
    model.gain.addProduct(error, 0, input, first);
  }

  @Override
  public void close() {
    solver.close();
  }

  private void setNominal(int step, double[] coordinates) {
    double[] point = room.isBox() ? coordinates : room.states(step).point(coordinates);
    System.arraycopy(point, 0, nominal, 0, nominal.length);
  }

  /** Whether the room leaves no state a way to move, and the only input would move one. */
  private boolean isPinned() {
    for (int step = room.end(); step >= window.first; step--) {
      for (int j = 0; j < way.start.length; j++) {
        if (Math.max(room.stateBound(step, j, true), -room.stateBound(step, j, false))
            >= Tuning.CLOSED) {
          return false;
        }
      }
    }
    return model.inputs.length == 1 && model.ownB.maxAbs() > 0;
  }

  /**
   * A section of Δz, stretched by the rounding with which the known way on passes it. Else a Δz on
   * the edge of its room could be left with no way on.
   */
  private LocalRoom.Section section(int step) {
    return room.isBox() && step - window.first <= way.moves()
        ? room.states(step).stretchedTo(way.next(step - window.first - 1))
        : room.states(step);
  }

  /**
   * Keeps the trial's moves up to the first that misses the dynamics, or in a box, whose exact Δz
   * leaves it. Where the room promises no way on from every point, they must last to its end.
   */
  private boolean adopt() {
    boolean isBox = room.isBox();
    double tolerance = room.tolerance(true) - trial.startMiss;
    double later = room.tolerance(false);
    setNominal(window.first, trial.start);
    int kept = 0;
    for (; kept < trial.moves(); kept++) {
      int step = window.first + kept;
      double[] move = trial.input(kept);
      Arrays.fill(exact, 0);
      model.ownA.addProduct(nominal, 0, exact, 0);
      model.ownB.addProduct(isBox ? move : room.inputs(step).point(move), 0, exact, 0);
      if (isBox) {
        System.arraycopy(exact, 0, trial.next(kept), 0, exact.length);
      }
      setNominal(step + 1, trial.next(kept));
      if (!isWithin(step + 1, isBox, kept == 0 ? tolerance : later)) {
        break;
      }
    }
    if (kept < (room.error().isPresent() ? 1 : trial.moves())) {
      return false;
    }
    trial.keepFirst(kept);
    Way old = way;
    way = trial;
    trial = old;
    return true;
  }

  /** Whether the exact Δz is in its box, or else at the nominal one. */
  private boolean isWithin(int step, boolean isBox, double tolerance) {
    for (int s = 0; s < exact.length; s++) {
      double low = isBox ? room.stateBound(step, s, false) : nominal[s];
      double high = isBox ? room.stateBound(step, s, true) : nominal[s];
      if (!(low - exact[s] <= tolerance && exact[s] - high <= tolerance)) {
        return false;
      }
    }
    return true;
  }
}
