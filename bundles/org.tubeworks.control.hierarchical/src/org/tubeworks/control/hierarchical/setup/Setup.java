package org.tubeworks.control.hierarchical.setup;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.design.CostToGo;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.design.Delays;
import org.tubeworks.control.design.Neighbourhood;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** What both levels and both kinds of tube share in one run. */
public final class Setup {
  private final ControlTask task;
  private final Form form;
  private final Objective objective;
  private final Curvatures curvatures;
  private final List<Neighbourhood> neighbourhoods;
  private final double growthRate;
  private final Delays delays;
  private final Map<List<Integer>, CostToGo> costsToGo = new HashMap<>();

  public Setup(ControlTask task) {
    this.task = task;
    form = new Form(task.plant());
    objective = new Objective(task);
    curvatures = new Curvatures(task, form, objective, true);
    growthRate = form.a().growthRate();
    delays = new Delays(form);
    neighbourhoods = Neighbourhood.all(form);
  }

  public ControlTask task() {
    return task;
  }

  public Form form() {
    return form;
  }

  public Objective objective() {
    return objective;
  }

  public int slowRatio() {
    return task.settings().slowRatio();
  }

  public int missionEnd() {
    return task.plant().steps();
  }

  /** The most steps that a plan spans: the horizon, but at least one slow interval. */
  public int horizon() {
    int horizon = task.settings().horizon().orElse(missionEnd());
    return Math.min(missionEnd(), Math.max(horizon, slowRatio()));
  }

  /** The step of the last state of a plan that starts at a step. */
  public int planEnd(int firstStep) {
    return (int) Math.min(missionEnd(), (long) firstStep + horizon());
  }

  /** The steps that a fast controller looks ahead, unless the mission ends first. */
  public int window() {
    return Math.min(missionEnd(), Math.max(Tuning.SHORTEST_WINDOW, slowRatio()));
  }

  /** About the spectral radius of A. */
  public double growthRate() {
    return growthRate;
  }

  public Delays delays() {
    return delays;
  }

  public Neighbourhood neighbourhood(int subsystem) {
    return neighbourhoods.get(subsystem);
  }

  /** Takes a span from {@link CostToGo#spanOf}. */
  public synchronized CostToGo costToGo(int subsystem, int span) {
    return costsToGo.computeIfAbsent(
        List.of(subsystem, span),
        key -> CostToGo.of(form, neighbourhood(subsystem), subsystem, curvatures, span));
  }

  /** Whether a reference or a load that a subsystem answers for can jump without warning. */
  public boolean awaitsSurprises(int subsystem) {
    Neighbourhood around = neighbourhood(subsystem);
    boolean[] held = {false};
    Arrays.stream(around.states())
        .forEach(
            s ->
                form.e()
                    .forEachInRow(
                        s, (load, effect) -> held[0] |= task.plant().loads().get(load).held()));
    return held[0]
        || Arrays.stream(around.rows())
            .filter(row -> row < form.signals() && around.charges().contains(form.subsystemOf(row)))
            .mapToObj(task.plant().signals()::get)
            .anyMatch(
                signal -> signal.isReferenceHeld() || signal.forecast() != signal.reference());
  }

  /**
   * Per row, the weight of a square that stands in for the cost of leaving a plan by one unit of
   * scale. For a cost that is not quadratic it is the square of that cost.
   */
  public double[] weights() {
    return curvatures.weights();
  }

  /** The same at the mission's last step. */
  public double[] finalWeights() {
    return curvatures.finalWeights();
  }

  /** The cost that a sum of such squares stands for. */
  public double costOf(double squares) {
    return curvatures.costOf(squares);
  }

  /** Adds weight × deviation², or its root where the problem must stay linear. */
  public void penalize(ProblemBuilder problem, String name, double weight, Expression deviation) {
    curvatures.penalize(problem, name, weight, deviation);
  }
}
