package org.tubeworks.tests.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.estimation.StatedStart;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;
import org.tubeworks.study.LoadedStudy;

class FilterTest {
  /** Two lags in a row with four sensors: p.a, p.b, p.y and p.d. */
  private static final String LAGS =
      """
      <subsystem name='p' a='0.9 0; 0.2 0.8' b='0.1; 0' e='0.1; 0' c='1 2'>
        <state name='a' scale='1' disturbance='0.01' noise='0.05'/>
        <state name='b' scale='2' disturbance='0.02' noise='0.1' weight='1' reference='1'/>
        <input name='u' scale='1' weight='0.1'/>
        <output name='y' scale='3' measured='true' noise='0.2'/>
        <load name='d' uncertainty='0.3' noise='0.02' forecast='held' profile='0.2'/>
      </subsystem>
      """;

  private static final String SCALAR =
      """
      <subsystem name='p' a='%s' b='0.1' e='0.1'>
        <state name='x' noise='0.01' weight='1' reference='1'/>
        <input name='u' min='-5' max='5' moveWeight='0.1'/>
        <load name='d'/>
      </subsystem>
      """;

  private static Form form(LoadedStudy study) throws ControlException {
    return new Form(Examples.task(study).plant());
  }

  private static Matrix dense(SparseMatrix map) {
    return map.block(0, map.rows(), 0, map.columns());
  }

  /** In the user's units. */
  private static double[] errorBounds(Filter filter) {
    Form form = filter.form();
    double[] bounds = filter.errors().estimateBounds(SparseMatrix.identity(form.states()));
    Arrays.setAll(bounds, s -> bounds[s] * form.scale(s));
    return bounds;
  }

  @Test
  void gainSolvesTheScalarRiccatiEquation() throws Exception {
    Filter filter =
        new Filter(form(Examples.parse(9, SCALAR.formatted(1), "p.x.disturbance=0.02")));
    // For an integrator, P = q/2 + sqrt(q²/4 + q r) and L = P / (P + r).
    double p = 2e-4 + Math.sqrt(4e-8 + 4e-8);
    assertEquals(p / (p + 1e-4), filter.gain().get(0, 0), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.a", "p.y", "p.d", "p.a p.b", "p.b p.y p.d", "p.a p.b p.y p.d"})
  void unheededSensorsAreAsGoodAsAbsent(String names) throws Exception {
    Form all = form(Examples.parse(9, LAGS));
    List<String> known = Sensor.of(all.plant()).stream().map(Sensor::name).toList();
    List<String> dropped = List.of(names.split(" "));
    Filter heedless = new Filter(all, Set.copyOf(dropped.stream().map(known::indexOf).toList()));
    String[] without =
        dropped.stream().map(name -> name + ".measured=false").toArray(String[]::new);
    Filter absent = new Filter(form(Examples.parse(9, LAGS, without)));
    assertEquals(matrices(absent.errors()), matrices(heedless.errors()));

    Estimator reading = new Estimator(heedless);
    Estimator blind = new Estimator(absent);
    Random random = new Random(1);
    for (int step = 0; step < 9; step++) {
      double[] readings = random.doubles(4, -0.05, 0.05).toArray();
      double[] fewer =
          IntStream.range(0, 4).filter(heedless::heeds).mapToDouble(k -> readings[k]).toArray();
      assertArrayEquals(
          blind.observe(step, fewer).state(), reading.observe(step, readings).state(), 1e-12);
      blind.applied(new double[] {0.1});
      reading.applied(new double[] {0.1});
    }
  }

  private static List<Matrix> matrices(ErrorModel e) {
    return List.of(e.onStates(), e.onRows(), e.lag(), e.lagNow(), e.decay(), e.growth(), e.start())
        .stream()
        .map(FilterTest::dense)
        .toList();
  }

  @Test
  void sensorThatIsNeededCannotGoUnheeded() throws Exception {
    Form form = form(Examples.parse(9, SCALAR.formatted(1), "p.x.disturbance=0.02"));
    ControlException refusal =
        assertThrows(ControlException.class, () -> new Filter(form, Set.of(0)));
    assertTrue(refusal.getMessage().contains("cannot tell p.x"), refusal.getMessage());
  }

  @Test
  void scalesChangeNeitherGain() throws Exception {
    Filter plain = new Filter(form(Examples.parse(9, LAGS)));
    Filter scaled =
        new Filter(
            form(Examples.parse(9, LAGS, "p.a.scale=1000", "p.y.scale=0.01", "p.u.scale=40")));
    assertArrayEquals(errorBounds(plain), errorBounds(scaled), 1e-7);
    // The second set of readings is well outside the bounds.
    for (double[] readings : new double[][] {{0.02, -0.05, 0.1, 0}, {0.2, -0.4, 0.9, 0}}) {
      assertArrayEquals(
          new Estimator(plain).observe(0, readings).state(),
          new Estimator(scaled).observe(0, readings).state(),
          1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.2, 5, 1000})
  void furtherSensorWidensNoErrorNoticeably(double noise) throws Exception {
    double[] without = errorBounds(new Filter(form(Examples.parse(9, LAGS, "p.y.measured=false"))));
    double[] with = errorBounds(new Filter(form(Examples.parse(9, LAGS, "p.y.noise=" + noise))));
    for (int s = 0; s < with.length; s++) {
      assertTrue(with[s] <= 1.1 * without[s], with[s] + " against " + without[s]);
    }
  }

  @ParameterizedTest
  @CsvSource({"at-rest, hierarchical", "noise-only, hierarchical", "noise-only, centralized"})
  void noiseAloneChangesNothing(String name, String kind) throws Exception {
    LoadedStudy study = Examples.fault(name, "kind=" + kind);
    assertFalse(new Filter(form(study)).errors().hasEstimationError());
    Summary noisy = Simulation.run(Examples.task(study), Disturbance.CORNERS, 1).summary();
    Summary quiet = Simulation.run(Examples.task(study), Disturbance.NONE, 1).summary();
    assertEquals(Status.COMPLETE, noisy.status());
    assertEquals(0, noisy.guarantee().lapses());
    assertEquals(name.equals("noise-only") ? 0 : quiet.cost(), noisy.cost(), 1e-8);
  }

  @Test
  void unstablePartLeavesTheGainOfAnotherAtZero() throws Exception {
    String parts = SCALAR.formatted(1.25) + SCALAR.formatted(0.9).replace("'p'", "'q'");
    Filter filter = new Filter(form(Examples.parse(9, parts)));
    // The least gain that stabilizes mirrors the pole: a (1 − L) = 1 / a.
    assertEquals(1 - 1 / (1.25 * 1.25), filter.gain().get(0, 0), 1e-4);
    assertEquals(0, errorBounds(filter)[1]);
  }

  @ParameterizedTest
  @CsvSource({"0.9, hierarchical", "1, hierarchical", "1.1, hierarchical", "1, centralized"})
  void plantThatDiffersFromAnExactStudyIsFollowedWithoutOffset(double pole, String kind)
      throws Exception {
    String text = SCALAR.formatted(pole);
    LoadedStudy study =
        Examples.parse(150, text, "kind=" + kind, "horizon=20", "p.d.measured=false");
    Plant other = Examples.parse(150, text, "p.b=0.13", "p.d.profile=0.4").plant();
    Random random = new Random(2);
    Rig rig =
        new Rig(study, other, (step, sensor, value) -> value + random.nextDouble(-0.01, 0.01));
    assertEquals(1, Arrays.stream(rig.truth("p.x"), 100, 150).average().orElseThrow(), 0.01);
    assertEquals(rig.last("p.x"), rig.estimates.get(149)[0], 0.06);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.d.profile=0.2", "p.d.profile=0.9", "p.d.forecast=0", "p.d.forecast=1"})
  void statedStartIsWhatTheEstimatorMakesOfExactReadings(String override) throws Exception {
    Filter filter = new Filter(form(Examples.parse(9, LAGS, override)));
    double load = filter.form().plant().loads().get(0).profile().at(0);
    Outlook read = new Estimator(filter).observe(0, new double[] {0, 0, 0, load});
    Outlook stated = StatedStart.outlook(filter);
    assertArrayEquals(read.state(), stated.state(), 1e-12);
    assertEquals(read.isWithinBounds(), stated.isWithinBounds());
    assertEquals(
        List.of(read.load(0, 0), read.load(0, 1), read.loadCenter(0, 1)),
        List.of(stated.load(0, 0), stated.load(0, 1), stated.loadCenter(0, 1)));
  }
}
