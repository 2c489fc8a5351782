package org.tubeworks.control.baselines;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.support.Dynamics;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.Limit;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** A plant's mission with an input at every step, ready to be posed from any step and state. */
public final class Mission {
  /** Its expression, name, bounds and share of the rows, and a few vectors in the solver. */
  private static final long LEAST_BYTES_PER_VARIABLE = 400;

  private final Plant plant;
  private final Plant scaled;
  private final Dynamics dynamics;
  private final List<List<Limit>> limits;

  public Mission(Plant plant) {
    this.plant = plant;
    scaled = Scaling.of(plant);
    dynamics = new Dynamics(scaled);
    limits = scaled.subsystems().stream().map(Limit::of).toList();
  }

  /** False when the whole mission's problem surely exceeds the memory that Java may use. */
  public static boolean fitsInMemory(Plant plant) {
    long variables = (long) plant.steps() * (plant.states().size() + plant.inputs().size());
    return LEAST_BYTES_PER_VARIABLE * variables < Runtime.getRuntime().maxMemory();
  }

  /** In the user's units. */
  public Plant plant() {
    return plant;
  }

  /** Adds the rest of the mission to a problem: its states, inputs and dynamics, without limits. */
  public Trajectory unlimited(ProblemBuilder problem, int firstStep, double[] state) {
    return pose(problem, firstStep, state, EnumSet.noneOf(LimitKind.class));
  }

  /** The same with every limit, after the first state. */
  Trajectory limited(ProblemBuilder problem, int firstStep, double[] state) {
    Trajectory path = pose(problem, firstStep, state, EnumSet.of(LimitKind.STATE, LimitKind.INPUT));
    addLimits(problem, path, 0);
    return path;
  }

  /** The same, where a state may pass its limits at a price per step and unit of scale. */
  Trajectory softlyLimited(ProblemBuilder problem, int firstStep, double[] state, double price) {
    Trajectory path = pose(problem, firstStep, state, EnumSet.of(LimitKind.INPUT));
    addLimits(problem, path, price);
    return path;
  }

  /** The most by which a state breaks the state limits, in units of scale. */
  double excess(double[] state) {
    double[] point = Scaling.toScaled(plant.states(), state);
    double worst = 0;
    for (int i = 0; i < limits.size(); i++) {
      double[] own =
          Vectors.part(point, plant.stateOffset(i), plant.subsystems().get(i).states().size());
      for (Limit limit : limits.get(i)) {
        if (limit.kind() == LimitKind.STATE) {
          worst = Math.max(worst, limit.slab().excess(own));
        }
      }
    }
    return worst;
  }

  private Trajectory pose(
      ProblemBuilder problem, int firstStep, double[] state, Set<LimitKind> bounded) {
    int length = plant.steps() - firstStep;
    Expression[][] states = new Expression[length + 1][];
    Expression[][] inputs = new Expression[length][];
    states[0] = Expressions.constants(Scaling.toScaled(plant.states(), state));
    for (int k = 0; k < length; k++) {
      inputs[k] = variables(problem, LimitKind.INPUT, firstStep + k, bounded);
      states[k + 1] = variables(problem, LimitKind.STATE, firstStep + k + 1, bounded);
      addDynamics(problem, firstStep + k, states[k], inputs[k], states[k + 1]);
    }
    return new Trajectory(plant, firstStep, states, inputs);
  }

  private Expression[] variables(
      ProblemBuilder problem, LimitKind kind, int step, Set<LimitKind> bounded) {
    List<Expression> variables = new ArrayList<>();
    for (Subsystem part : scaled.subsystems()) {
      problem.label(part.name(), step);
      for (Signal signal : kind.signals(part)) {
        variables.add(
            Expression.of(
                bounded.contains(kind) && kind.set(part).isEmpty()
                    ? problem.addVariable(signal.name(), signal.min(), signal.max())
                    : problem.addFreeVariable(signal.name())));
      }
    }
    return variables.toArray(Expression[]::new);
  }

  private void addDynamics(
      ProblemBuilder problem, int step, Expression[] state, Expression[] input, Expression[] next) {
    double[] drift = dynamics.drift(step);
    int row = 0;
    for (Subsystem part : scaled.subsystems()) {
      problem.label(part.name(), step);
      for (Signal signal : part.states()) {
        dynamics.a().forEachInRow(row, (j, value) -> problem.term(-value, state[j]));
        dynamics.b().forEachInRow(row, (j, value) -> problem.term(-value, input[j]));
        problem.term(1, next[row]).endRow(signal.name() + ".next", drift[row], drift[row]);
        row++;
      }
    }
  }

  /** Adds the limits that the variables' own bounds do not state; a price of zero means hard. */
  private void addLimits(ProblemBuilder problem, Trajectory path, double price) {
    for (int i = 0; i < limits.size(); i++) {
      for (Limit limit : limits.get(i)) {
        boolean soft = price > 0 && limit.kind() != LimitKind.INPUT;
        if (!soft && limit.signal() >= 0 && limit.kind() != LimitKind.FINAL) {
          continue;
        }
        int first =
            limit.kind() == LimitKind.STATE ? path.firstStep() + 1 : path.firstStep(limit.kind());
        for (int step = first; step <= path.lastStep(limit.kind()); step++) {
          problem.label(plant.subsystems().get(i).name(), step);
          problem.term(1, limit.of(path.scaled(limit.kind(), i, step)));
          if (soft) {
            problem.term(1, priced(problem, limit.name() + ".below", price));
            problem.term(-1, priced(problem, limit.name() + ".above", price));
          }
          problem.endRow(limit.name() + ".limit", limit.slab().lower(), limit.slab().upper());
        }
      }
    }
  }

  private static int priced(ProblemBuilder problem, String name, double price) {
    int slack = problem.addVariable(name, 0, Double.POSITIVE_INFINITY);
    problem.addLinearCost(price, slack);
    return slack;
  }
}
