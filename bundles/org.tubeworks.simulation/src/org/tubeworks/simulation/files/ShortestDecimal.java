package org.tubeworks.simulation.files;

import java.math.BigInteger;

/**
 * Prints the shortest decimal that reads back as a double, in the form of {@link Double#toString}.
 * Java 17 takes big integers for each number, which is most of the time that writing a run takes.
 */
final class ShortestDecimal {
  private static final long IMPLICIT_BIT = 1L << 52;
  private static final double LOG10_OF_2 = Math.log10(2);
  private static final int LIMB = 63;

  /** Java prints an exponent outside these. */
  private static final double LEAST_PLAIN = 1e-3;

  private static final double MOST_PLAIN = 1e7;
  private static final double LEAST = 1e-40;
  private static final PowerOfTen[] POWERS = new PowerOfTen[60];

  static {
    for (int k = 0; k < POWERS.length; k++) {
      BigInteger exact = BigInteger.TEN.pow(k);
      int dropped = exact.bitLength() - 2 * LIMB;
      BigInteger top = exact.shiftRight(dropped);
      long high = top.shiftRight(LIMB).longValue();
      POWERS[k] = new PowerOfTen(high, top.longValue() & Long.MAX_VALUE, dropped + LIMB);
    }
  }

  /** (high + low / 2^63) · 2^exponent, rounded down. */
  private record PowerOfTen(long high, long low, int exponent) {
    /** ⌊count · 2^binary · this⌋, from a product that errs downwards, or upwards if asked. */
    long times(long count, int binary, boolean upwards) {
      long small = Math.multiplyHigh(2 * count, low) + (upwards ? 2 : 0);
      long lower = count * high + small;
      long upper =
          Math.multiplyHigh(count, high) + (Long.compareUnsigned(lower, small) < 0 ? 1 : 0);
      int shift = -binary - exponent;
      return upper << (Long.SIZE - shift) | lower >>> shift;
    }
  }

  private ShortestDecimal() {}

  static void append(StringBuilder text, double value) {
    double size = Math.abs(value);
    if (!(size >= LEAST && size < MOST_PLAIN)) {
      text.append(value);
      return;
    }
    // size = quarters · 2^binary, and size · 10^places has 17 or 18 digits.
    int binary = Math.getExponent(size) - 54;
    long fraction = Double.doubleToRawLongBits(size) & (IMPLICIT_BIT - 1);
    long quarters = 4 * (IMPLICIT_BIT + fraction);
    int places = 16 - (int) Math.floor(Math.getExponent(size) * LOG10_OF_2);
    PowerOfTen power = POWERS[places];

    // The whole numbers in (below, most] lie within half the way to the neighbouring doubles.
    // Neither end of that way is whole itself, at these sizes.
    long below = power.times(quarters - (fraction == 0 ? 1 : 2), binary, true);
    long most = power.times(quarters + 2, binary, false);
    long unit = 1;
    while (places > 1 && most / 10 > below / 10) {
      most /= 10;
      below /= 10;
      unit *= 10;
      places--;
    }
    long nearest = (power.times(quarters, binary + 1, false) + unit) / (2 * unit);
    if (value < 0) {
      text.append('-');
    }
    place(text, Math.max(below + 1, Math.min(most, nearest)), places, size >= LEAST_PLAIN);
  }

  /** Appends digits / 10^places. */
  private static void place(StringBuilder text, long digits, int places, boolean plain) {
    int first = text.length();
    int count = text.append(digits).length() - first;
    if (plain) {
      for (; count <= places; count++) {
        text.insert(first, '0');
      }
      text.insert(text.length() - places, '.');
    } else {
      text.insert(first + 1, '.').append(count == 1 ? "0E" : "E").append(count - 1 - places);
    }
  }
}
