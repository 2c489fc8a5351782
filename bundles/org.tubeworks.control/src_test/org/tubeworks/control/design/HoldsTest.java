package org.tubeworks.control.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class HoldsTest {
  @Test
  void fineStepsComeFirstThenIntervalsThenBlocksThatDouble() {
    Holds holds = Holds.of(100, 160, 4, 4, 2, Double.POSITIVE_INFINITY);
    assertArrayEquals(new int[] {100, 101, 102, 103, 104, 108, 112, 120, 136, 160}, holds.starts());
    assertEquals(7, holds.segmentOf(135));
    assertTrue(holds.skips(135));
    assertFalse(holds.skips(136));
  }

  @Test
  void blocksStopGrowingAtTheLongestThatThePlantAllows() {
    assertArrayEquals(new int[] {0, 3, 9, 15, 20}, Holds.of(0, 20, 0, 3, 1, 7).starts());
  }
}
