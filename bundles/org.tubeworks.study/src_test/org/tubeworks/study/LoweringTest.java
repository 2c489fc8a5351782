package org.tubeworks.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Plant;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Places;
import org.tubeworks.study.values.Severity;

/** The lowered plant against formulas, an integrator of its own, and hand-made equivalents. */
class LoweringTest {
  private static final String CONTINUOUS = "time='continuous' sampleTime='0.5' steps='30'";
  private static final String DISCRETE = "sampleTime='0.1' steps='30'";
  private static final OpenLoop.Inputs WIGGLE = (k, j) -> Math.sin(k * k + j) + j;

  static Stream<Object[]> stepResponses() {
    double w = Math.sqrt(3.96);
    return Stream.of(
            response("12.8", "16.7 1", t -> 12.8 * (1 - Math.exp(-t / 16.7))),
            response("3", "2", t -> 1.5),
            response("3 1", "1 1", t -> 1 + 2 * Math.exp(-t)),
            response("-1 1", "1 2 1", t -> 1 - Math.exp(-t) * (1 + 2 * t)),
            response("2", "1 0 0", t -> t * t),
            response("1", "0 5 1 0", t -> t - 5 * (1 - Math.exp(-t / 5))),
            response("1 0", "1 -0.2 0", t -> 5 * (Math.exp(0.2 * t) - 1)),
            response(
                "1",
                "1e-6 1.000001 1",
                t -> 1 - (Math.exp(-t) - 1e-6 * Math.exp(-1e6 * t)) / (1 - 1e-6)),
            response(
                "4",
                "1 0.4 4",
                t -> 1 - Math.exp(-0.2 * t) * (Math.cos(w * t) + 0.2 / w * Math.sin(w * t))))
        .flatMap(
            r ->
                DoubleStream.of(0, 0.2, 1.5, 1.85)
                    .mapToObj(d -> new Object[] {r[0], r[1], r[2], d}));
  }

  private static Object[] response(String numerator, String denominator, DoubleUnaryOperator y) {
    return new Object[] {numerator, denominator, y};
  }

  @ParameterizedTest
  @MethodSource("stepResponses")
  void aTransferGivesItsStepResponse(
      String numerator, String denominator, DoubleUnaryOperator response, double delay)
      throws Exception {
    OpenLoop run =
        new OpenLoop(
            CONTINUOUS,
            """
            <subsystem name='p'><input name='u' offset='3'/><output name='y' offset='7'/></subsystem>
            <transfer from='p.u' to='p.y' numerator='%s' denominator='%s' delay='%s'/>
            """
                .formatted(numerator, denominator, delay),
            (k, j) -> 4);
    assertCourse(
        k -> 7 + (k * 0.5 < delay ? 0 : response.applyAsDouble(k * 0.5 - delay)), run.of("p.y"));
  }

  @Test
  void aDiscreteTransferFollowsItsDifferenceEquation() throws Exception {
    OpenLoop run =
        new OpenLoop(
            DISCRETE,
            """
            <subsystem name='p'><input name='u' delay='0.1'/><output name='y'/></subsystem>
            <transfer from='p.u' to='p.y' numerator='1 0.6 -0.2' denominator='2 -3 1' delay='0.2'/>
            """,
            WIGGLE);
    IntToDoubleFunction u = k -> k < 3 ? 0 : WIGGLE.at(k - 3, 0);
    IntToDoubleFunction y = k -> k < 0 ? 0 : run.of("p.y")[k];
    assertCourse(
        k ->
            (3 * y.applyAsDouble(k - 1)
                    - y.applyAsDouble(k - 2)
                    + u.applyAsDouble(k)
                    + 0.6 * u.applyAsDouble(k - 1)
                    - 0.2 * u.applyAsDouble(k - 2))
                / 2,
        run.of("p.y"));
  }

  /** Runge and Kutta's rule on a fine grid that holds every switch of the delayed signals. */
  @Test
  void delaysOffsetsAndASharedLoadAgreeWithIntegration() throws Exception {
    OpenLoop run =
        new OpenLoop(
            CONTINUOUS,
            """
            <load name='w' offset='5' profile='0 6; 1 3; repeat 2.5' delay='0.3'/>
            <subsystem name='p' a='-1' b='2' e='0.5' c='3' d='0.25'>
              <state name='x' offset='10' initial='11'/>
              <input name='u' offset='1' initial='2' delay='0.7'/>
              <output name='y' offset='-4'/><load name='w'/>
            </subsystem>
            <subsystem name='q' a='-0.3' e='-1'>
              <state name='x' offset='20'/><load name='w' delay='1.05'/>
            </subsystem>
            <coupling from='p' to='q' a='0.4' b='-0.6'/><coupling from='q' to='p' a='-0.7'/>
            <total name='inner'><term signal='p.y' factor='2'/><term signal='w'/></total>
            <total name='all'>
              <term signal='inner' factor='-1'/><term signal='p.u'/><term signal='q.x'/>
            </total>
            """,
            WIGGLE);
    DoubleUnaryOperator u = t -> t < 0 ? 2 : WIGGLE.at((int) (t / 0.5), 0);
    DoubleUnaryOperator w = t -> t < 0 ? 5 : t % 2.5 < 1 ? 6 : 3;
    double[] x = {1, 0};
    double h = 0.005;
    for (int i = 0; i < 3000; i++) {
      double t = (i + 0.5) * h;
      double du = u.applyAsDouble(t - 0.7) - 1;
      if (i % 100 == 0) {
        double y = -4 + 3 * x[0] + 0.25 * du;
        double all = -(2 * y + w.applyAsDouble(t)) + u.applyAsDouble(t) + 20 + x[1];
        int k = i / 100;
        assertArrayEquals(
            new double[] {10 + x[0], 20 + x[1], y, all},
            Stream.of("p.x", "q.x", "p.y", "all").mapToDouble(s -> run.of(s)[k]).toArray(),
            1e-9);
      }
      double first = 2 * du + 0.5 * (w.applyAsDouble(t - 0.3) - 5);
      double second = -0.6 * du - (w.applyAsDouble(t - 1.35) - 5);
      x =
          rungeKutta(
              x,
              h,
              z -> new double[] {-z[0] - 0.7 * z[1] + first, 0.4 * z[0] - 0.3 * z[1] + second});
    }
    assertEquals(2 + 2 + 3, run.plant.states().size(), "one line per source");
  }

  @Test
  void aDelayAndAMoveEqualAChainOfStates() throws Exception {
    OpenLoop posed =
        new OpenLoop(
            DISCRETE,
            """
            <subsystem name='p' a='0.9' b='2' gain='-0.1' stateTemplate='3'>
              <state name='x'/><input name='u' initial='4' delay='0.3' moveMax='1' moveWeight='2'/>
            </subsystem>
            """,
            WIGGLE);
    OpenLoop handMade =
        new OpenLoop(
            DISCRETE,
            """
            <subsystem name='p' a='0.9 0 0 2; 0 0 0 0; 0 1 0 0; 0 0 1 0' b='0; 1; 0; 0'>
              <state name='x'/><state name='u1' initial='4'/><state name='u2' initial='4'/>
              <state name='u3' initial='4'/><input name='u'/>
            </subsystem>
            """,
            WIGGLE);
    var part = posed.plant.subsystems().get(0);
    assertEquals(handMade.plant.subsystems().get(0).a(), part.a());
    assertEquals(Optional.of(Matrix.of(new double[][] {{-0.1, 0, 0, 0}})), part.gain());
    assertEquals(Optional.of(Matrix.diagonal(3, 1, 1, 1)), part.stateTemplate());
    assertCourse(k -> handMade.of("p.x")[k], posed.of("p.x"));
    assertCourse(k -> WIGGLE.at(k, 0) - handMade.of("p.u1")[k], posed.of("p.u move"));
    var move = posed.plant.outputs().get(0).signal();
    assertEquals(List.of(1.0, 2.0), List.of(move.max(), move.weight()));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e-13, 1e9", "1e12, 1e-14"})
  void transfersShareTheirIntegratorsWhateverTheUnits(double unitOfV, double unitOfZ)
      throws Exception {
    // y and z integrate one flow; the lag of v and the integrator of r are modes of their own.
    OpenLoop run =
        new OpenLoop(
            CONTINUOUS,
            """
            <subsystem name='p'><input name='u'/><input name='v'/><output name='y'/></subsystem>
            <subsystem name='q'><output name='z'/><output name='r'/></subsystem>
            <transfer from='p.u' to='p.y' numerator='1' denominator='1 0'/>
            <transfer from='p.v' to='p.y' numerator='%s' denominator='2 1 0'/>
            <transfer from='p.u' to='q.z' numerator='%s' denominator='1 0'/>
            <transfer from='p.v' to='q.z' numerator='%s' denominator='1 0'/>
            <transfer from='p.v' to='q.r' numerator='%s' denominator='1 0'/>
            """
                .formatted(-unitOfV, 3 * unitOfZ, -3 * unitOfZ * unitOfV, unitOfV),
            (k, j) -> j == 0 ? 2 : 1 / unitOfV);
    assertCourse(k -> k * 0.5 + 2 * (1 - Math.exp(-k * 0.25)), run.of("p.y"));
    assertCourse(k -> 1.5 * k, DoubleStream.of(run.of("q.z")).map(z -> z / unitOfZ).toArray());
    assertCourse(k -> 0.5 * k, run.of("q.r"));
    assertEquals(3, run.plant.states().stream().filter(s -> s.name().contains("transfer")).count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "min='-1e20' max='1e20'", "scale='1e30'"})
  void farLimitsChangeNothingInSampling(String limits) throws Exception {
    OpenLoop run =
        new OpenLoop(
            CONTINUOUS,
            """
            <subsystem name='a' a='0' b='1'><state name='x'/><input name='u'/></subsystem>
            <subsystem name='b' a='0'><state name='x'/></subsystem>
            <subsystem name='c' a='0'><state name='x' %s/></subsystem>
            <coupling from='a' to='b' a='1'/><coupling from='b' to='c' a='1'/>
            """
                .formatted(limits),
            (k, j) -> 6);
    assertCourse(k -> Math.pow(0.5 * k, 3), run.of("c.x"));
  }

  @Test
  void everyLaterAttributeReachesThePlant() throws InvalidStudyException {
    LoadedStudy loaded = Studies.load(PosedRulesTest.POSED, List.of(), TestServices.CATALOG);
    Plant plant = loaded.plant();
    var air = plant.states().get(0);
    var wall = plant.states().get(1);
    var heat = plant.inputs().get(0);
    var felt = plant.outputs().get(0).signal();
    var water = plant.outputs().get(1).signal();
    var outside = plant.loads().get(0);
    var draw = plant.loads().get(1);
    assertEquals(
        List.of(19.0, 19.0, 17.0, 19.0, 22.0, 3.0, 0.05, 17.5, 0.2, -1.0, 1.0, 0.3),
        List.of(
            air.initial(),
            air.reference().at(0),
            air.minProfile().at(30),
            air.softMin().at(0),
            air.softMax().at(0),
            air.softPrice().at(0),
            air.noise(),
            wall.initial(),
            wall.initialUncertainty(),
            wall.finalPrice(),
            heat.initial(),
            heat.price().at(9)));
    assertEquals(
        List.of(true, false, false, true, true, 0.2, 45.0, 50.0),
        List.of(
            air.isMeasured(),
            wall.isMeasured(),
            felt.isMeasured(),
            felt.isReferenceHeld(),
            water.isMeasured(),
            water.noise(),
            water.finalMin(),
            water.reference().at(0)));
    assertEquals(
        List.of("outside", 4.0, 5.0, 2.0, 0.1, "tank.draw", true, false),
        List.of(
            outside.signal().name(),
            outside.profile().at(0),
            outside.center().at(0),
            outside.uncertainty(),
            outside.signal().noise(),
            draw.signal().name(),
            draw.held(),
            draw.signal().isMeasured()));
    assertEquals("outside", Places.name(Places.element(loaded.study(), outside.place("noise"))));
    assertEquals(
        "room.heat moveMax",
        Places.finding(
                loaded.study(),
                plant.place(plant.signals().size() - 1, "max"),
                Severity.INFO,
                "",
                "")
            .place());
  }

  @Test
  void theStatedLimitOnHiddenStatesHolds() {
    String inputs =
        IntStream.range(0, 11)
            .mapToObj(j -> "<input name='u" + j + "' delay='50'/>")
            .collect(Collectors.joining());
    String elements = "<subsystem name='p' a='1'><state name='x'/>" + inputs + "</subsystem>";
    String message =
        assertThrows(InvalidStudyException.class, () -> new OpenLoop(DISCRETE, elements, WIGGLE))
            .getMessage();
    assertTrue(message.contains("add 5500 states"), message);
  }

  private static double[] rungeKutta(double[] x, double h, UnaryOperator<double[]> rate) {
    double[] next = x.clone();
    double[] slope = new double[x.length];
    for (double[] stage : new double[][] {{0, 1}, {0.5, 2}, {0.5, 2}, {1, 1}}) {
      slope = rate.apply(Vectors.sum(x, stage[0] * h, slope));
      Vectors.add(next, stage[1] * h / 6, slope);
    }
    return next;
  }

  private static void assertCourse(IntToDoubleFunction expected, double[] actual) {
    assertArrayEquals(IntStream.range(0, 30).mapToDouble(expected).toArray(), actual, 1e-9);
  }
}
