package org.tubeworks.solver.builtin.internal;

/** One panel's part of the solves with L and with L', four rows at a time. */
final class PanelSubstitution {
  private final FactorLayout layout;
  private final double[] values;

  PanelSubstitution(FactorLayout layout, double[] values) {
    this.layout = layout;
    this.values = values;
  }

  void forward(int group, double[] x) {
    double[] l = values;
    int[] rows = layout.rows;
    int width = layout.width(group);
    int first = layout.first[group];
    int place = layout.offset[group];
    for (int i = 0; i < width; i++, place += width) {
      x[first + i] -= dot(place, x, first, i);
    }
    int i = layout.rowStart[group];
    int end = layout.rowStart[group + 1];
    for (; i + 3 < end; i += 4, place += 4 * width) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int k = 0; k < width; k++) {
        double known = x[first + k];
        s0 += l[place + k] * known;
        s1 += l[place + width + k] * known;
        s2 += l[place + 2 * width + k] * known;
        s3 += l[place + 3 * width + k] * known;
      }
      x[rows[i]] -= s0;
      x[rows[i + 1]] -= s1;
      x[rows[i + 2]] -= s2;
      x[rows[i + 3]] -= s3;
    }
    for (; i < end; i++, place += width) {
      x[rows[i]] -= dot(place, x, first, width);
    }
  }

  void backward(int group, double[] x) {
    double[] l = values;
    int[] rows = layout.rows;
    int width = layout.width(group);
    int first = layout.first[group];
    int place = layout.offset[group] + width * width;
    int i = layout.rowStart[group];
    int end = layout.rowStart[group + 1];
    for (; i + 3 < end; i += 4, place += 4 * width) {
      double x0 = x[rows[i]];
      double x1 = x[rows[i + 1]];
      double x2 = x[rows[i + 2]];
      double x3 = x[rows[i + 3]];
      for (int k = 0; k < width; k++) {
        x[first + k] -=
            (l[place + k] * x0 + l[place + width + k] * x1)
                + (l[place + 2 * width + k] * x2 + l[place + 3 * width + k] * x3);
      }
    }
    for (; i < end; i++, place += width) {
      subtract(x[rows[i]], place, x, first, width);
    }
    for (int j = width - 1; j > 0; j--) {
      subtract(x[first + j], layout.offset[group] + j * width, x, first, j);
    }
  }

  private double dot(int place, double[] x, int first, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += values[place + k] * x[first + k];
    }
    return sum;
  }

  private void subtract(double factor, int place, double[] x, int first, int count) {
    for (int k = 0; k < count; k++) {
      x[first + k] -= values[place + k] * factor;
    }
  }
}
