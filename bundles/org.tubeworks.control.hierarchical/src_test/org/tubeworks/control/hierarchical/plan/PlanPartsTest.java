package org.tubeworks.control.hierarchical.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/** The planner's parts that need no solver, on one state with one input. */
class PlanPartsTest {
  private static final Settings HORIZON = Settings.DEFAULTS.withSlowRatio(4).withHorizon(30);

  @ParameterizedTest
  @CsvSource({
    "1, -1, 1, 0, 0",
    "0 1; 70 0.5, -1, 1, 70, 0",
    "0 1; 70.2 0.5, -1, 0.5, 141, 0",
    "0 1; 2 0.5; repeat 6, 0 -1; 1 -2; repeat 4, 1, 0, 12",
    "0 1; 2 0.5; repeat 6, 0 -1; 33 -2, 1, 33, 6",
    "0 1; 1 0.5; repeat 2.5, -1, 1, 0, 5",
    "0 1; 1 0.5; repeat 2.4, -1, 0.1, 0, 24",
    "0 1; 1 1; repeat 7, -1, 1, 0, 0",
    "0 1; 1 0.5; repeat 3.14159265358979, -1, 1, 1000, -1"
  })
  void theProspectFindsTheLastChangeAndTheCommonPeriod(
      String max, String min, double sampleTime, int settlesAt, int period) {
    Form form =
        form(
            Signal.named("x").maxProfile(Profile.parse(max)).minProfile(Profile.parse(min)).build(),
            sampleTime,
            1000);
    assertEquals(
        new Prospect(settlesAt, period, false),
        Prospect.of(form, Spans.of(form, HORIZON, 0), outlook(form)));
  }

  @Test
  void aPlanSeesTheHorizonFromTheLastStepThatItServes() {
    Form form = form(state().build(), 1, 1000);
    assertEquals(30 + 3, Spans.of(form, HORIZON, 5).horizon());
    assertEquals(12 + 3, Spans.of(form, HORIZON.withHorizon(2), 12).horizon());
    assertEquals(2 * 4, Spans.of(form, HORIZON.withHorizon(2), 0).horizon());
    assertEquals(20, Spans.of(form(state().build(), 1, 20), HORIZON, 5).horizon());
  }

  @Test
  void theGridsGetFinerDownToAnInputAtEveryStep() {
    Spans spans = Spans.of(form(state().build(), 1, 5000), HORIZON.withFineIntervals(2), 0);
    List<Integer> segments =
        spans.grids(4000).stream().map(grid -> grid.over(4000).segments()).toList();
    assertEquals(List.of(8 + (4000 - 8) / 4, 4000), segments.subList(1, 3));
    assertTrue(segments.get(0) < segments.get(1));
  }

  /** Every margin is 0.1. The max is 1, but 0.5 at step 1, and the final one 0.3. */
  @ParameterizedTest
  @CsvSource({
    "0.4, 0.9, 0.2, true",
    "0.400001, 0, 0, false",
    "0, -0.900001, 0, false",
    "0, 0, 0.200001, false",
    "NaN, 0, 0, false",
    "0, Infinity, 0, false"
  })
  void theCheckHoldsEveryStepToItsOwnLimits(
      double middle, double input, double last, boolean kept) {
    Form form =
        form(state().maxProfile(Profile.parse("0 1; 1 0.5; 2 1")).finalMax(0.3).build(), 1, 2);
    double[][] states = {
      form.toScaled(0, new double[] {0.9}),
      form.toScaled(0, new double[] {middle}),
      form.toScaled(0, new double[] {last})
    };
    double[][] margins = new double[3][];
    Arrays.fill(margins, Vectors.filled(4, 0.1));
    PlanCheck.Slack slack =
        new PlanCheck(form)
            .of(
                Trajectory.of(0, states, new double[][] {{0}, {input}}),
                new Preview(form, outlook(form)).center(),
                margins);
    assertEquals(kept, slack.kept());
    assertArrayEquals(new double[] {1.8, 0, 0.9, 0.9}, slack.byAge()[0], 1e-12);
  }

  private static Signal.Builder state() {
    return Signal.named("x").min(-1).max(1).scale(1);
  }

  private static Form form(Signal state, double sampleTime, int steps) {
    Subsystem part =
        Subsystem.named("s")
            .states(List.of(state))
            .inputs(List.of(Signal.named("u").min(-1).max(1).build()))
            .dynamics(Matrix.diagonal(0.9), Matrix.diagonal(0.1))
            .build();
    return new Form(new Plant("one", sampleTime, steps, List.of(part), List.of()));
  }

  private static Outlook outlook(Form form) {
    return Knowledge.exact(form.plant(), 0, form.plant().initialState());
  }
}
