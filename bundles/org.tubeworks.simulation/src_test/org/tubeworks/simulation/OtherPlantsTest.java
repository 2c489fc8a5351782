package org.tubeworks.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.control.Signal.named;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.Output;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantConnection;
import org.tubeworks.control.PlantDriver;
import org.tubeworks.control.PlantRequest;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.Terms;
import org.tubeworks.math.Matrix;

/** The plant under control as a service, and the monitor's verdict on it. */
class OtherPlantsTest {
  private static final ControlLaw PROMISING =
      Loops.assuring(Loops.apply(1), k -> Loops.promise(true, k + 3));

  private interface Opening {
    PlantConnection open(PlantRequest request) throws IOException;
  }

  private interface Values {
    double[] at(int step) throws IOException;
  }

  private record Driver(String id, String description, Opening opening) implements PlantDriver {
    @Override
    public boolean opens(String address) {
      return true;
    }

    @Override
    public PlantConnection open(PlantRequest request) throws IOException {
      return opening.open(request);
    }
  }

  /** A plant that shows given values whatever its inputs are. */
  private static class Replay implements PlantConnection {
    private final Values values;

    Replay(Values values) {
      this.values = values;
    }

    @Override
    public double[] read(int step) throws IOException {
      return values.at(step);
    }

    @Override
    public double[] apply(int step, double[] asked) {
      return asked;
    }
  }

  private static Run run(Plant model, Map<String, String> links, Opening opening)
      throws ControlException {
    PlantChoice choice = new PlantChoice(new Driver("test", "", opening), "there", links, Map.of());
    return new Simulation(Loops.task(model, PROMISING), Disturbance.CORNERS, 1, "", choice)
        .execute(step -> {});
  }

  private static Run run(Plant model, Plant other) throws ControlException {
    return run(model, Map.of(), request -> LinearPlant.of(other, request));
  }

  private static Run replay(Plant model, Values values) throws ControlException {
    return run(model, Map.of(), request -> new Replay(values));
  }

  private static Plant integrator(Signal.Builder state) {
    return Loops.plant(8, Loops.integrator("s", state, named("u")));
  }

  private static Plant withGain(double gain, double sampleTime, String input) {
    Subsystem part =
        Loops.integrator("s", named("x"), named(input))
            .dynamics(Matrix.identity(1), Matrix.diagonal(gain))
            .build();
    return new Plant("", sampleTime, 1, List.of(part), List.of());
  }

  @Test
  void mismatchIsFoundAndTheSuggestedBoundCoversIt() throws Exception {
    Plant stronger = withGain(1.4, 0.5, "u");
    Guarantee found = run(integrator(named("x").disturbance(0.1)), stronger).summary().guarantee();
    assertEquals(List.of(8, 1, 8), List.of(found.lapses(), found.firstLapse(), found.lastLapse()));
    assertEquals("s.x needed disturbance 0.4, and the study gives 0.1", found.cause());
    assertEquals(List.of("s.x.disturbance=0.5"), found.coveringBounds());
    assertEquals(
        new Guarantee(true, 0, -1, -1, "", 10, 3, List.of(), Notices.NONE),
        run(integrator(named("x").disturbance(0.5)), stronger).summary().guarantee());
  }

  @Test
  void finerPlantTakesSeveralStepsAndLinksGiveItsNames() throws Exception {
    Run run =
        run(
            integrator(named("x")),
            Map.of("s.u", "s.valve"),
            request -> LinearPlant.of(withGain(0.25, 0.125, "valve"), request));
    assertEquals(8, Loops.column(run, "s.x")[8]);
    assertTrue(run.summary().guarantee().applied());
    assertEquals("there", run.origin().plant());
  }

  @Test
  void plantThatDoesNotFitIsRefusedByName() {
    Plant model = integrator(named("x"));
    ControlException lacking =
        assertThrows(ControlException.class, () -> run(model, withGain(1, 0.5, "valve")));
    assertEquals(ControlException.Kind.BAD_INPUT, lacking.kind());
    assertTrue(
        lacking.getMessage().matches("there: .*input called s.u.*s.valve.*"), lacking.getMessage());
    for (double sampleTime : new double[] {0.3, 1}) {
      ControlException clock =
          assertThrows(ControlException.class, () -> run(model, withGain(1, sampleTime, "u")));
      assertTrue(clock.getMessage().contains("sampleTime"), clock.getMessage());
    }
  }

  @Test
  void failingPlantKeepsTheStepsSoFarAndIsClosed() throws Exception {
    AtomicBoolean closed = new AtomicBoolean();
    Values values =
        step -> {
          if (step == 4) {
            throw new IOException("It crashed.");
          }
          return new double[] {step, Double.NaN};
        };
    Run run =
        run(
            integrator(named("x")),
            Map.of(),
            request ->
                new Replay(values) {
                  @Override
                  public void close() {
                    closed.set(true);
                  }
                });
    assertEquals(Status.FAILED, run.summary().status());
    assertEquals("there: It crashed.", run.summary().message());
    assertArrayEquals(new double[] {0, 1, 2, 3}, Loops.column(run, "s.x"));
    assertTrue(closed.get());
  }

  @Test
  void missingReadingIsALapseThatBlamesNoBound() throws Exception {
    Run run =
        replay(
            integrator(named("x").disturbance(0.1).max(99).weight(1)),
            step -> new double[] {step == 3 ? Double.NaN : 1.1 * step, Double.NaN});
    Guarantee guarantee = run.summary().guarantee();
    assertEquals(Status.COMPLETE, run.summary().status());
    assertEquals(3, guarantee.firstLapse());
    assertEquals("the reading of s.x was missing", guarantee.cause());
    assertEquals(List.of(), guarantee.coveringBounds());
    assertEquals(List.of("s.x"), run.summary().unaudited());
    assertEquals(1.21 * (204 - 9) + 3.2 * 3.2, run.summary().cost(), 1e-9);
  }

  @Test
  void inputThatThePlantDidNotTakeIsRecordedAsItWas() throws Exception {
    Run run =
        run(
            integrator(named("x")),
            Map.of(),
            request ->
                new Replay(step -> new double[] {0.5 * step, Double.NaN}) {
                  @Override
                  public double[] apply(int step, double[] asked) {
                    return new double[] {Double.NaN, 0.5};
                  }
                });
    assertEquals(0.5, Loops.column(run, "s.u")[5]);
    assertTrue(run.summary().guarantee().cause().startsWith("s.u did not take"));
    assertEquals(List.of(), run.summary().guarantee().coveringBounds());
  }

  @Test
  void stateThatThePlantKeepsToItselfIsEstimatedAndSaidToBeUnchecked() throws Exception {
    Values values = step -> new double[] {Double.NaN, Double.NaN, 2 * step + (step < 5 ? 0 : 3)};
    Signal.Builder x = named("x").measured(false).max(1).disturbance(0.01);
    Signal.Builder y = named("y").noise(0.1);
    Run run = replay(seenThrough(x, y), values);
    assertEquals(List.of("s.x"), run.summary().unaudited());
    assertEquals(4, run.estimate(run.layout().channels().get(0), 4), 1e-9);
    assertEquals(5, run.summary().guarantee().firstLapse());
    for (String override : run.summary().guarantee().coveringBounds()) {
      double bound = Double.parseDouble(override.split("=")[1]);
      assertTrue(override.matches("s.[xy].disturbance=.*"), override);
      x = override.startsWith("s.x") ? x.disturbance(bound) : x;
      y = override.startsWith("s.y") ? y.disturbance(bound) : y;
    }
    assertTrue(replay(seenThrough(x, y), values).summary().guarantee().applied());
  }

  private static Plant seenThrough(Signal.Builder x, Signal.Builder y) {
    Plant plant = integrator(x).withOutputs(List.of(Loops.output(y, Loops.terms(2), Terms.NONE)));
    double bound = y.build().disturbance();
    if (bound == 0) {
      return plant;
    }
    Output disturbed =
        new Output(Output.Kind.OUTPUT, y.build(), 0, Loops.terms(2), Terms.NONE, Loops.terms(1), 0);
    return plant
        .withLoads(List.of(Loops.load(named("s.y").hidden(true).measured(false), bound)))
        .withOutputs(List.of(disturbed));
  }

  @Test
  void limitedOutputThatLeavesItsEquationVoidsTheGuarantee() throws Exception {
    Plant model = seenThrough(named("x"), named("y").measured(false).max(99));
    Guarantee found =
        replay(model, step -> new double[] {step, Double.NaN, 2.1 * step}).summary().guarantee();
    assertEquals("s.y needed disturbance 0.1, and the study gives 0", found.cause());
    Run silent = replay(model, step -> new double[] {step, Double.NaN, Double.NaN});
    assertEquals(16, Loops.column(silent, "s.y")[8]);
    assertTrue(silent.summary().guarantee().applied());
  }

  @Test
  void unknownLoadExplainsOnlyWhatLiesAlongItsEffect() throws Exception {
    Subsystem.Builder part =
        Subsystem.named("s")
            .states(
                List.of(named("a").disturbance(0.1).build(), named("b").disturbance(0.1).build()))
            .inputs(List.of(named("u").build()))
            .dynamics(Matrix.zeros(2, 2), Matrix.zeros(2, 1));
    Plant model =
        Loops.plant(3, part).withLoads(List.of(Loops.load(named("d").measured(false), 1, 1, 1)));
    for (double[] seen : new double[][] {{1.1, 0.9}, {0.5, 0.3}, {-1.1, -1.1}}) {
      assertTrue(shown(model, seen).applied());
    }
    for (double[] seen : new double[][] {{0.5, 0.29}, {0.5, -0.5}, {1.11, 1.11}}) {
      assertFalse(shown(model, seen).applied());
    }
  }

  private static Guarantee shown(Plant model, double[] state) throws ControlException {
    return replay(model, step -> new double[] {state[0], state[1], Double.NaN, Double.NaN})
        .summary()
        .guarantee();
  }

  @Test
  void loadNoiseAndStartAreEachHeldToTheirOwnBound() throws Exception {
    Plant model =
        integrator(named("x").noise(0.1).disturbance(1))
            .withLoads(List.of(Loops.load(named("d"), 0.1, 1)));
    Plant other =
        integrator(named("x").noise(0.4).initial(2))
            .withLoads(List.of(Loops.load(named("d").noise(0.08), 0.8, 1)));
    assertEquals(
        List.of("s.x.initialUncertainty=2.5", "s.x.noise=0.5", "d.uncertainty=1", "d.noise=0.1"),
        run(model, other).summary().guarantee().coveringBounds());
  }

  @Test
  void notesSayWhenTheGuaranteeLapsedAndCameBack() throws Exception {
    Run run =
        replay(
            integrator(named("my x")),
            step -> new double[] {step < 2 ? step : step + 4, Double.NaN});
    assertEquals(
        List.of(
            "did NOT apply at 2 steps, first at step 2: the reading of s.my x (6) was set aside,"
                + " as far outside what the bounds allow",
            "from step 4 on",
            "--set 's.my x.disturbance=5'"),
        RunNotes.of(run.layout(), run.summary()).stream().map(RunNotes.Note::text).toList());
  }
}
