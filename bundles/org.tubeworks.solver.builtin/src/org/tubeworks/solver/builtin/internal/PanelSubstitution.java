package org.tubeworks.solver.builtin.internal;

/** One panel's part of the solves with L and with L', four columns at a time. */
final class PanelSubstitution {
  private final FactorLayout layout;
  private final double[] values;

  /** The vector at a panel's pivots, then at the rows below. */
  private final double[] local;

  PanelSubstitution(FactorLayout layout, double[] values) {
    this.layout = layout;
    this.values = values;
    local = new double[layout.longestColumn()];
  }

  void forward(int group, double[] x) {
    double[] l = values;
    double[] v = local;
    int width = layout.width(group);
    int length = gather(group, x);
    int j = 0;
    int a = layout.offset[group];
    for (; j + 3 < width; j += 4, a += 4 * length) {
      int b = a + length;
      int c = b + length;
      int d = c + length;
      double x0 = v[j];
      double x1 = v[j + 1] - l[a + j + 1] * x0;
      double x2 = v[j + 2] - l[a + j + 2] * x0 - l[b + j + 2] * x1;
      double x3 = v[j + 3] - l[a + j + 3] * x0 - l[b + j + 3] * x1 - l[c + j + 3] * x2;
      v[j + 1] = x1;
      v[j + 2] = x2;
      v[j + 3] = x3;
      for (int i = j + 4; i < length; i++) {
        v[i] -= (l[a + i] * x0 + l[b + i] * x1) + (l[c + i] * x2 + l[d + i] * x3);
      }
    }
    for (; j < width; j++, a += length) {
      double known = v[j];
      for (int i = j + 1; i < length; i++) {
        v[i] -= l[a + i] * known;
      }
    }
    System.arraycopy(v, 0, x, layout.first[group], width);
    int[] rows = layout.rows;
    int shift = layout.rowStart[group] - width;
    for (int i = width; i < length; i++) {
      x[rows[shift + i]] = v[i];
    }
  }

  void backward(int group, double[] x) {
    double[] l = values;
    double[] v = local;
    int width = layout.width(group);
    int length = gather(group, x);
    for (int j = width - 1; j >= (width & ~3); j--) {
      int a = layout.offset[group] + j * length;
      double sum = v[j];
      for (int i = j + 1; i < length; i++) {
        sum -= l[a + i] * v[i];
      }
      v[j] = sum;
    }
    for (int j = (width & ~3) - 4; j >= 0; j -= 4) {
      int a = layout.offset[group] + j * length;
      int b = a + length;
      int c = b + length;
      int d = c + length;
      double x0 = v[j];
      double x1 = v[j + 1];
      double x2 = v[j + 2];
      double x3 = v[j + 3];
      for (int i = j + 4; i < length; i++) {
        x0 -= l[a + i] * v[i];
        x1 -= l[b + i] * v[i];
        x2 -= l[c + i] * v[i];
        x3 -= l[d + i] * v[i];
      }
      v[j + 3] = x3;
      v[j + 2] = x2 - l[c + j + 3] * x3;
      v[j + 1] = x1 - l[b + j + 3] * x3 - l[b + j + 2] * v[j + 2];
      v[j] = x0 - l[a + j + 3] * x3 - l[a + j + 2] * v[j + 2] - l[a + j + 1] * v[j + 1];
    }
    System.arraycopy(v, 0, x, layout.first[group], width);
  }

  /** Fills the local vector and returns its length. */
  private int gather(int group, double[] x) {
    int width = layout.width(group);
    int length = width + layout.height(group);
    System.arraycopy(x, layout.first[group], local, 0, width);
    int[] rows = layout.rows;
    int shift = layout.rowStart[group] - width;
    for (int i = width; i < length; i++) {
      local[i] = x[rows[shift + i]];
    }
    return length;
  }
}
