package org.tubeworks.solver.builtin.internal;

/**
 * The inner kernel of the factorization. A strip is four rows of a matrix stored by columns, so
 * that entry (i, k) is at 4k + i. The sixteen sums stay in registers: on the short rows of a
 * control problem this beats the loops that the JIT vectorizes.
 */
final class Tiles {
  private Tiles() {}

  /** Stores left strip × right strip', over their first columns, as a strip of four columns. */
  static void product(
      double[] left, int a, double[] right, int b, int columns, double[] out, int at) {
    double s00 = 0;
    double s01 = 0;
    double s02 = 0;
    double s03 = 0;
    double s10 = 0;
    double s11 = 0;
    double s12 = 0;
    double s13 = 0;
    double s20 = 0;
    double s21 = 0;
    double s22 = 0;
    double s23 = 0;
    double s30 = 0;
    double s31 = 0;
    double s32 = 0;
    double s33 = 0;
    for (int k = 0; k < 4 * columns; k += 4) {
      double a0 = left[a + k];
      double a1 = left[a + k + 1];
      double a2 = left[a + k + 2];
      double a3 = left[a + k + 3];
      double b0 = right[b + k];
      s00 += a0 * b0;
      s10 += a1 * b0;
      s20 += a2 * b0;
      s30 += a3 * b0;
      double b1 = right[b + k + 1];
      s01 += a0 * b1;
      s11 += a1 * b1;
      s21 += a2 * b1;
      s31 += a3 * b1;
      double b2 = right[b + k + 2];
      s02 += a0 * b2;
      s12 += a1 * b2;
      s22 += a2 * b2;
      s32 += a3 * b2;
      double b3 = right[b + k + 3];
      s03 += a0 * b3;
      s13 += a1 * b3;
      s23 += a2 * b3;
      s33 += a3 * b3;
    }
    out[at] = s00;
    out[at + 1] = s10;
    out[at + 2] = s20;
    out[at + 3] = s30;
    out[at + 4] = s01;
    out[at + 5] = s11;
    out[at + 6] = s21;
    out[at + 7] = s31;
    out[at + 8] = s02;
    out[at + 9] = s12;
    out[at + 10] = s22;
    out[at + 11] = s32;
    out[at + 12] = s03;
    out[at + 13] = s13;
    out[at + 14] = s23;
    out[at + 15] = s33;
  }
}
