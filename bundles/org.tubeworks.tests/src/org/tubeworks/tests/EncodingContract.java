package org.tubeworks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Slab;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.vectors.Vectors;

/**
 * What every set encoding must give, judged from outside on the tubes that a run reports: sampled
 * corners stay in the tubes for one more step, and the plan with any corner keeps the limits.
 */
public final class EncodingContract {
  private static final double TOLERANCE = 1e-6;
  private static final int CORNERS = 40;

  private final Plant plant = plant();
  private final Form form = new Form(plant);
  private final Random random = new Random(1);

  private EncodingContract() {}

  /** Fails with an assertion if the encoding breaks the contract. */
  public static void verify(SetEncoding encoding) throws ControlException {
    EncodingContract contract = new EncodingContract();
    Plant plant = contract.plant;
    Settings settings =
        Settings.DEFAULTS
            .withTubes(Settings.TubeKind.INVARIANT)
            .withSlowRatio(4)
            .withEncoding(encoding.id());
    ControlTask task = PlainServices.with(encoding).task(plant, settings);
    try (ControlLaw law = task.controller().design(task)) {
      double[] state = plant.initialState();
      for (int step = 0; step < plant.steps(); step++) {
        Decision decision = law.decide(step, state);
        assertEquals(0, decision.effort().fallbacks());
        for (TubeSection tube : decision.tubes()) {
          assertTrue(step > 0 || tube.deviation().maxAbs() > 0.01, "the first tubes are open");
        }
        for (int corner = 0; corner < CORNERS; corner++) {
          contract.checkCorner(decision, step + 1 == plant.steps());
        }
        state = Vectors.sum(plant.next(step, state, decision.input()), 1, contract.disturbance());
      }
    }
  }

  private void checkCorner(Decision decision, boolean last) {
    List<double[]> deviations =
        decision.tubes().stream().map(tube -> corner(tube.deviation())).toList();
    List<double[]> errors = decision.tubes().stream().map(tube -> corner(tube.error())).toList();
    double[] disturbance = disturbance();
    for (int i = 0; i < errors.size(); i++) {
      Subsystem part = plant.subsystems().get(i);
      TubeSection tube = decision.tubes().get(i);
      int states = part.states().size();
      Matrix toStates = Matrix.identity(states).beside(Matrix.zeros(states, part.inputs().size()));
      double[] nextError = part.a().beside(part.b()).times(errors.get(i));
      for (Coupling coupling : plant.couplingsInto(i)) {
        double[] neighbour =
            Vectors.sum(deviations.get(coupling.from()), 1, errors.get(coupling.from()));
        coupling.a().beside(coupling.b()).addProduct(neighbour, 0, nextError, 0);
      }
      nextError =
          Vectors.sum(nextError, 1, Vectors.part(disturbance, plant.stateOffset(i), states));
      assertInside(toStates.times(tube.error()), nextError, "the error tube is invariant");

      // Some input of ΔV leads back into ΔZ exactly when A z lies in ΔZ ⊕ B ΔV.
      Matrix inputEffect = Matrix.zeros(states, states).beside(part.b()).times(tube.deviation());
      double[] drifted = part.a().times(toStates.times(deviations.get(i)));
      assertInside(
          toStates.times(tube.deviation()).beside(inputEffect),
          drifted,
          "the deviation tube can be kept");

      double[] offset = Vectors.sum(deviations.get(i), 1, errors.get(i));
      double[] stateOffset = toStates.times(offset);
      assertWithin(i, Limit.Kind.STATE, decision.plannedState(), plant.stateOffset(i), stateOffset);
      assertWithin(
          i,
          Limit.Kind.INPUT,
          decision.plannedInput(),
          plant.inputOffset(i),
          Vectors.part(offset, states, part.inputs().size()));
      if (last) {
        assertWithin(
            i, Limit.Kind.FINAL, decision.plannedNextState(), plant.stateOffset(i), stateOffset);
      }
    }
  }

  private static void assertInside(Matrix generators, double[] point, String claim) {
    for (Slab slab : new Zonotope(new double[point.length], generators).slabs()) {
      assertTrue(slab.excess(point) <= TOLERANCE, claim);
    }
  }

  private void assertWithin(int part, Limit.Kind kind, double[] plan, int first, double[] offset) {
    double[] point = plan.clone();
    for (int k = 0; k < offset.length; k++) {
      point[first + k] += offset[k];
    }
    boolean onInputs = kind == Limit.Kind.INPUT;
    double[] state = onInputs ? new double[form.states()] : form.toScaled(0, point);
    double[] input = onInputs ? form.toScaled(form.states(), point) : new double[form.inputs()];
    for (Limit limit : form.limits()) {
      if (limit.subsystem() == part && limit.kind() == kind) {
        assertTrue(
            limit.excess(0, form.rowChange(limit.row(), state, input)) <= TOLERANCE,
            limit.upperPlace() + " is kept");
      }
    }
  }

  /** The corner that lies farthest along a random direction. */
  private double[] corner(Matrix generators) {
    double[] direction =
        DoubleStream.generate(random::nextGaussian).limit(generators.rows()).toArray();
    return generators.times(
        Arrays.stream(generators.transpose().times(direction)).map(Math::signum).toArray());
  }

  private double[] disturbance() {
    return plant.states().stream()
        .mapToDouble(state -> random.nextBoolean() ? state.disturbance() : -state.disturbance())
        .toArray();
  }

  /** Unforecast references beyond the limits press the tubes against them. */
  private static Plant plant() {
    Signal free = Signal.named("x").min(-1).max(1).weight(1).disturbance(0.004).build();
    Signal pressed =
        free.toBuilder()
            .reference(Profile.parse("0 1.5; 6 -1.5"))
            .forecast(Profile.parse("0 0.9; 6 -0.9"))
            .build();
    Signal input = Signal.named("u").min(-1).max(1).weight(0.01).build();
    Signal second = Signal.named("y").min(-1).max(1).disturbance(0.004).build();
    Subsystem turning =
        Subsystem.named("turning")
            .states(List.of(pressed, second))
            .inputs(List.of(input))
            .dynamics(
                Matrix.of(new double[][] {{0.7, 0.2}, {-0.1, 0.5}}),
                Matrix.of(new double[][] {{0.3}, {0.4}}))
            .stateSet(
                new Zonotope(
                    new double[2], Matrix.of(new double[][] {{0.7, 0.3, 0}, {0, 0.3, 0.7}})))
            .build();
    Subsystem unstable =
        Subsystem.named("unstable")
            .states(List.of(pressed.toBuilder().finalMin(-0.6).finalMax(0.6).build()))
            .inputs(List.of(input))
            .dynamics(Matrix.diagonal(1.1), Matrix.diagonal(0.5))
            .build();
    return new Plant(
        "contract",
        1,
        14,
        List.of(turning, unstable),
        List.of(
            new Coupling(0, 1, Matrix.of(new double[][] {{0.03, -0.02}}), Matrix.diagonal(0.01)),
            new Coupling(1, 0, Matrix.of(new double[][] {{0.02}, {0.03}}), Matrix.zeros(2, 1))));
  }
}
