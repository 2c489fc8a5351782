package org.tubeworks.simulation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;
import org.tubeworks.control.Cost;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Stage;
import org.tubeworks.control.StageCost;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.TubeShape;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** Small plants under scripted controllers, whose right results can be worked out by hand. */
final class Loops {
  private Loops() {}

  private record Script(ControlLaw law) implements Controller, Solver, SetEncoding, Cost {
    @Override
    public String id() {
      return "script";
    }

    @Override
    public String description() {
      return "Applies given inputs.";
    }

    @Override
    public ControlLaw design(ControlTask task) {
      return law;
    }

    @Override
    public boolean solvesQuadratic() {
      return true;
    }

    @Override
    public boolean isQuadratic() {
      return true;
    }

    @Override
    public SolverSession open(Map<String, String> parameters) {
      throw new UnsupportedOperationException();
    }

    @Override
    public TubeShape shape(Subsystem part, Matrix gain, int depth, Map<String, String> parameters) {
      throw new UnsupportedOperationException();
    }

    @Override
    public StageCost bind(Plant plant, Map<String, String> parameters) {
      return new Squares();
    }
  }

  private static final class Squares implements StageCost {
    @Override
    public void addTo(ProblemBuilder problem, Stage stage, Expression[] signals) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double valueAt(Stage stage, double[] signals) {
      return IntStream.range(0, signals.length)
          .mapToDouble(i -> stage.weight(i) * Math.pow(signals[i] - stage.target(i), 2))
          .sum();
    }
  }

  static ControlTask task(Plant plant, ControlLaw law) throws ControlException {
    Settings settings =
        Settings.DEFAULTS
            .withController("script")
            .withSolver("script")
            .withEncoding("script")
            .withCost("script");
    return new Catalog(List.of(new Script(law))).task(plant, settings);
  }

  static Run run(Plant plant, ControlLaw law) throws ControlException {
    return Simulation.run(task(plant, law), Disturbance.CORNERS, 1);
  }

  static Plant plant(int steps, Subsystem.Builder part) {
    return new Plant("Test", 0.5, steps, List.of(part.build()), List.of());
  }

  /** x⁺ = x + u. */
  static Subsystem.Builder integrator(String name, Signal.Builder state, Signal.Builder input) {
    return Subsystem.named(name)
        .states(List.of(state.build()))
        .inputs(List.of(input.build()))
        .dynamics(Matrix.identity(1), Matrix.identity(1));
  }

  /** States that stay where they start. */
  static Subsystem.Builder still(double... start) {
    List<Signal> states =
        IntStream.range(0, start.length)
            .mapToObj(i -> Signal.named("x" + i).initial(start[i]).build())
            .toList();
    return Subsystem.named("s")
        .states(states)
        .dynamics(Matrix.identity(start.length), Matrix.zeros(start.length, 0));
  }

  static ControlLaw apply(double... input) {
    return (step, state) -> decision(input, state, List.of());
  }

  static Decision decision(double[] input, double[] plan, List<TubeSection> tubes) {
    return new Decision(input, plan, input, plan, tubes, new Decision.Effort(0.25, 0.125, 1));
  }

  /** A run with every feature that a folder stores. The stored format-1 folder was made by it. */
  static Run sample() throws ControlException {
    Signal.Builder state =
        Signal.named("T, \"in\"")
            .unit("°C")
            .max(9)
            .finalMin(-5)
            .weight(2)
            .disturbance(0.1)
            .reference(Profile.parse("0 1; 1 3"));
    Zonotope inputs = new Zonotope(new double[] {0}, Matrix.of(new double[][] {{0.5, 0.25}}));
    Plant plant = plant(4, integrator("=1+1", state, Signal.named("u")).inputSet(inputs));
    ControlLaw law =
        (step, x) -> {
          Matrix deviation = Matrix.diagonal(0.5 + step / 2, 0.25);
          Matrix error = Matrix.of(new double[][] {{0.1}, {-0.05}});
          return decision(new double[] {1.0 / 3}, x, List.of(new TubeSection(deviation, error)));
        };
    return new Simulation(task(plant, law), Disturbance.UNIFORM, Long.MAX_VALUE, "<study é/>")
        .execute(step -> {});
  }
}
