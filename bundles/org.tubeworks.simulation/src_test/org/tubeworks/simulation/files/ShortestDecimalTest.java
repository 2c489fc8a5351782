package org.tubeworks.simulation.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Numbers read back bit for bit, and are no longer than Java's own. */
class ShortestDecimalTest {
  @Test
  void typedNumbersComeOutAsJavaPrintsThem() {
    for (double value :
        new double[] {0, -0.0, 1e-3, 9.9e-4, 1e-4, -2e-15, 1e-40, 1e7, 9999999, 1e300, -1 / 0.0}) {
      assertEquals(Double.toString(value), print(value));
    }
    for (int thousandths = -30_000; thousandths <= 30_000; thousandths++) {
      assertEquals(Double.toString(thousandths / 1000.0), print(thousandths / 1000.0));
    }
  }

  @Test
  void powersAndTheirNeighboursReadBack() {
    for (int base : new int[] {2, 10}) {
      for (int power = -140; power <= 25; power++) {
        double value = Math.pow(base, power);
        assertReadsBack(Math.nextDown(value));
        assertReadsBack(value);
        assertReadsBack(Math.nextUp(value));
      }
    }
  }

  @Test
  void randomNumbersReadBack() {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 300_000; k++) {
      double value =
          Math.scalb(random.nextDouble(-2, 2), random.nextInt(k % 2 == 0 ? -12 : -140, 26));
      assertReadsBack(k % 4 == 0 ? (float) value : value);
    }
  }

  private static void assertReadsBack(double value) {
    String text = print(value);
    assertEquals(value, Double.parseDouble(text), text);
    assertTrue(text.length() <= Double.toString(value).length(), text);
  }

  /** After other text, which must stay as it is. */
  private static String print(double value) {
    StringBuilder text = new StringBuilder("1,");
    ShortestDecimal.append(text, value);
    assertEquals("1,", text.substring(0, 2));
    return text.substring(2);
  }
}
