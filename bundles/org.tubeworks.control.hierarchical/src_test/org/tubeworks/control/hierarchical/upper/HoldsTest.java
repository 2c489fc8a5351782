package org.tubeworks.control.hierarchical.upper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoldsTest {
  @ParameterizedTest
  @CsvSource({"1440, 20", "203, 3", "97, 1"})
  void eachPlanCanChangeItsInputWhereverTheOneBeforeCould(int steps, int slowRatio) {
    BitSet before = changes(new Holds(steps, slowRatio, 2 * slowRatio, true), 0);
    assertTrue(
        before.cardinality()
            < changes(new Holds(steps, slowRatio, 2 * slowRatio, false), 0).cardinality());
    for (int step = slowRatio; step < steps; step += slowRatio) {
      BitSet now =
          changes(new Holds(steps, slowRatio, Math.min(steps, step + 2 * slowRatio), true), step);
      before.clear(0, step);
      before.andNot(now);
      assertEquals(new BitSet(), before);
      before = now;
    }
  }

  private static BitSet changes(Holds holds, int firstStep) {
    BitSet changes = new BitSet();
    int step = firstStep;
    while (step < holds.steps()) {
      changes.set(step);
      step += holds.lengthFrom(step);
    }
    assertEquals(holds.steps(), step);
    return changes;
  }
}
