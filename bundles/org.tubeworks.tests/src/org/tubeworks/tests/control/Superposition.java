package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.HierarchicalLaw;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.builtin.BuiltinSolver;

/**
 * The worst case of one plan under the policy of docs/method.md, written out afresh: u = û + Δv + K
 * (d − Δz) in the first interval, and u = û + K_c d_c + K (d − d_c) after it. It reads the gains,
 * the planned inputs and the room, and none of the controller's margins or responses.
 */
final class Superposition {
  private final Plant plant;
  private final Form units;
  private final HierarchicalLaw law;
  private final Trajectory path;
  private final double[][] sizes;
  private final RoomAxes axes;
  private final int first;
  private final int interval;
  private final double[] start;
  private final double[][] nominal;

  Superposition(ControlTask task, HierarchicalLaw law, double[] start) {
    this.law = law;
    this.start = start;
    plant = task.plant();
    units = new Form(plant);
    first = law.plan().firstStep();
    Preview.Future center = new Preview(units, Knowledge.exact(plant, first, start)).center();
    path =
        law.plan()
            .path()
            .followed(
                units,
                law.design().policy().handOver(),
                center,
                first,
                units.toScaled(0, start),
                plant.steps());
    sizes = law.plan().room().orElseThrow().sizes();
    axes = law.design().axes();
    interval = task.settings().slowRatio();
    nominal = simulate(-1, -1, -1);
  }

  boolean hasRoom() {
    return IntStream.range(0, plant.subsystems().size())
        .anyMatch(
            i -> Arrays.stream(sizes[1], 2 * axes.first(i), 2 * axes.firstInput(i)).sum() > 0);
  }

  /** The most by which any signal can pass a limit, in units of scale. */
  double worstExcess() {
    int signals = plant.signals().size();
    double[][] spread = new double[nominal.length][signals];
    for (int step = first; step < plant.steps(); step++) {
      for (int s = 0; s < start.length; s++) {
        double[][] response = response(step, s, -1);
        for (int k = 0; k < spread.length; k++) {
          Vectors.add(spread[k], 1, Arrays.stream(response[k]).map(Math::abs).toArray());
        }
      }
    }
    double[][][][] toMoves = new double[plant.inputs().size()][interval][][];
    for (int input = 0; input < toMoves.length; input++) {
      for (int j = 0; j < interval; j++) {
        toMoves[input][j] = response(first + j, -1, input);
      }
    }
    double worst = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < spread.length; k++) {
      for (int s = 0; s < (first + k == plant.steps() ? start.length : signals); s++) {
        Signal signal = plant.signals().get(s);

        for (int sign = -1; sign <= 1; sign += 2) {
          double excess =
              sign * (nominal[k][s] - TruePlant.limit(plant, first + k, s, sign > 0))
                  + spread[k][s];
          for (int input = 0; input < toMoves.length && Double.isFinite(excess); input++) {
            excess += mostByMoves(input, toMoves[input], k, s, sign);
          }
          worst = Math.max(worst, excess / signal.scale());
        }
      }
    }
    return worst;
  }

  /** A linear program over one subsystem's moves: each has one input. */
  private double mostByMoves(int input, double[][][] responses, int k, int signal, int sign) {
    int subsystem = plant.subsystemOf(start.length + input);
    int moves = 2 * axes.firstInput(subsystem);
    int[] own = units.statesOf(subsystem);
    ProblemBuilder problem = new ProblemBuilder();
    Expression[] deviation = Expressions.constants(new double[own.length]);
    for (int j = 0; j < interval; j++) {
      int move = problem.addVariable("move", -sizes[j][moves], sizes[j][moves + 1]);
      problem.addLinearCost(-sign * responses[j][k][signal], move);
      deviation = Expressions.product(units.a().pick(own, own), deviation);

      for (int s = 0; s < own.length; s++) {
        deviation[s] = deviation[s].plus(units.b().get(own[s], input), move);
        int side = 2 * (axes.first(subsystem) + s);
        problem.addRow("room", deviation[s], -sizes[j + 1][side], sizes[j + 1][side + 1]);
      }
    }
    Problem built = problem.build();
    if (Vectors.maxAbs(built.linear()) < 1e-12 * plant.signals().get(signal).scale()) {
      return 0;
    }
    try (SolverSession session = new BuiltinSolver().open()) {
      Solution solution = session.solve(built, SolveOptions.UNLIMITED);
      assertEquals(Solution.Status.OPTIMAL, solution.status());
      return -solution.objective();
    }
  }

  private double[][] response(int step, int state, int input) {
    double[][] run = simulate(step, state, input);
    Arrays.setAll(run, k -> Vectors.sum(run[k], -1, nominal[k]));
    return run;
  }

  /** States and inputs per step, with one state's disturbance, or one unit move, at one step. */
  private double[][] simulate(int when, int disturbed, int moved) {
    double[][] run = new double[plant.steps() - first + 1][];
    double[] state = start;
    double[] zero = new double[start.length];
    // Δz in the first interval, and d_c after it, in units of scale.
    double[] aside = zero;
    for (int step = first; step < plant.steps(); step++) {
      double[] deviation = Vectors.sum(units.toScaled(0, state), -1, path.state(step));
      boolean later = step - first >= interval;
      aside = later && (step - first) % interval == 0 ? deviation : aside;
      double[] steer =
          later ? law.design().policy().handOver().times(aside) : new double[plant.inputs().size()];
      if (step == when && moved >= 0) {
        steer[moved] = 1;
      }
      double[] input = Vectors.sum(path.input(step), 1, steer);
      law.design().policy().local().addProduct(Vectors.sum(deviation, -1, aside), input);
      input = units.toUser(start.length, input);
      run[step - first] = Vectors.join(state, input);
      state = plant.next(step, state, input);
      if (step == when && disturbed >= 0) {
        state[disturbed] += plant.states().get(disturbed).disturbance();
      }
      aside = units.next(aside, steer, zero);
      for (int s = 0; s < aside.length && !later; s++) {
        // A move's Δz stays in its own subsystem.
        aside[s] =
            moved >= 0 && plant.subsystemOf(s) == plant.subsystemOf(start.length + moved)
                ? aside[s]
                : 0;
      }
    }
    run[run.length - 1] = Vectors.join(state, new double[plant.inputs().size()]);
    return run;
  }
}
