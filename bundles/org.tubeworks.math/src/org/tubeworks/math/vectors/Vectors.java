package org.tubeworks.math.vectors;

import java.util.Arrays;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0);
  }

  /** The product of a with the part of b that starts at the offset. */
  public static double dot(double[] a, double[] b, int offset) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[offset + i];
    }
    return sum;
  }

  /** A new a + factor b. */
  public static double[] sum(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    add(sum, factor, b);
    return sum;
  }

  /** Adds factor b to the target. */
  public static void add(double[] target, double factor, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * b[i];
    }
  }

  /** The same, with no work for a factor of zero. */
  public static void addUnlessZero(double[] target, double factor, double[] b) {
    if (factor != 0) {
      add(target, factor, b);
    }
  }

  public static double[] scaled(double factor, double[] a) {
    return sum(new double[a.length], factor, a);
  }

  public static double[] filled(int length, double value) {
    double[] entries = new double[length];
    Arrays.fill(entries, value);
    return entries;
  }

  public static double[] unit(int length, int axis) {
    double[] entries = new double[length];
    entries[axis] = 1;
    return entries;
  }

  public static double[] part(double[] a, int offset, int length) {
    return Arrays.copyOfRange(a, offset, offset + length);
  }

  public static double[] join(double[] a, double[] b) {
    double[] joined = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, joined, a.length, b.length);
    return joined;
  }

  /** The nearest point with |a_j| ≤ sizes_j. */
  public static double[] within(double[] a, double[] sizes) {
    double[] nearest = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      nearest[j] = Math.max(-sizes[j], Math.min(sizes[j], a[j]));
    }
    return nearest;
  }

  /** Two partial sums spare each addition the wait for the one before. */
  public static double norm1(double[] a) {
    double even = a.length % 2 == 0 ? 0 : Math.abs(a[a.length - 1]);
    double odd = 0;
    for (int i = 1; i < a.length; i += 2) {
      even += Math.abs(a[i - 1]);
      odd += Math.abs(a[i]);
    }
    return even + odd;
  }

  public static double norm2(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The largest magnitude of an entry; NaN if an entry is. */
  public static double maxAbs(double[] a) {
    double largest = 0;
    for (double entry : a) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }
}
