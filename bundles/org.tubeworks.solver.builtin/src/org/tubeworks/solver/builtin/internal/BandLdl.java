package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/** An exact LDL' in a {@link BandOrder}, by rows. Its work grows with the square of a stage. */
final class BandLdl implements Factor {
  private final int size;
  private final int leading;
  private final int[] position;
  private final int[] first;
  private final Pivots pivots;

  /** The leading nodes' diagonal, their columns, and then the rows of the band. */
  private final double[] values;

  // The leading columns, with ascending rows. They stay as they were written.
  private final int[] columnStart;
  private final int[] rowAt;

  /** The entry of the band at positions i and j is at origin[i] + j. */
  private final int[] origin;

  private final int[] diagonalPlace;
  private final int[] edgePlace;

  /** The row under way, before its division by the pivots. */
  private final double[] undivided;

  BandLdl(Graph graph, BandOrder order) {
    size = graph.nodes();
    leading = order.leading;
    position = order.position;
    first = order.first;
    pivots = new Pivots(size);
    columnStart = new int[leading + 1];
    columnStart[0] = leading;
    for (int j = 0; j < leading; j++) {
      columnStart[j + 1] = columnStart[j];
      for (int k = graph.start()[order.node[j]]; k < graph.start()[order.node[j] + 1]; k++) {
        columnStart[j + 1] += position[graph.neighbour()[k]] > j ? 1 : 0;
      }
    }
    origin = new int[size];
    diagonalPlace = new int[size];
    int used = columnStart[leading];
    for (int i = 0; i < size; i++) {
      origin[i] = i < leading ? 0 : used - first[i];
      diagonalPlace[i] = origin[i] + i;
      used = i < leading ? used : diagonalPlace[i] + 1;
    }
    values = new double[used];
    rowAt = new int[columnStart[leading]];
    edgePlace = new int[graph.edges()];
    undivided = new double[size];
    placeEdges(graph, order.node);
  }

  private void placeEdges(Graph graph, int[] node) {
    int[] next = columnStart.clone();
    for (int i = 0; i < size; i++) {
      for (int k = graph.start()[node[i]]; k < graph.start()[node[i] + 1]; k++) {
        int j = position[graph.neighbour()[k]];
        if (j < Math.min(i, leading)) {
          edgePlace[graph.edge()[k]] = next[j];
          rowAt[next[j]++] = i;
        } else if (j < i) {
          edgePlace[graph.edge()[k]] = origin[i] + j;
        }
      }
    }
  }

  @Override
  public int[] position() {
    return position;
  }

  @Override
  public Pivots pivots() {
    return pivots;
  }

  @Override
  public double[] blankMatrix() {
    Arrays.fill(values, rowAt.length, values.length, 0);
    return values;
  }

  @Override
  public int[] diagonalPlace() {
    return diagonalPlace;
  }

  @Override
  public int[] edgePlace() {
    return edgePlace;
  }

  @Override
  public boolean factor(Deadline deadline) {
    Arrays.fill(pivots.subtracted, 0);
    for (int j = 0; j < leading; j++) {
      eliminateLeading(j);
    }
    for (int i = leading; i < size; i++) {
      eliminateRow(i);
    }
    deadline.spend(16L * values.length);
    return true;
  }

  private void eliminateLeading(int j) {
    double[] v = values;
    double inverse = pivots.accept(j, v[j]);
    int from = columnStart[j];
    for (int k = from; k < columnStart[j + 1]; k++) {
      int target = origin[rowAt[k]];
      double unit = v[k] * inverse;
      pivots.subtracted[rowAt[k]] += Math.abs(unit * v[k]);
      for (int other = from; other <= k; other++) {
        v[target + rowAt[other]] -= unit * v[other];
      }
    }
  }

  /** u_j = a_ij − Σ u_k l_jk over k below j, and l_ij = u_j / d_j; two columns at a time. */
  private void eliminateRow(int i) {
    double[] v = values;
    double[] u = undivided;
    int own = origin[i];
    int from = first[i];
    int j = from;
    for (; j + 1 < i; j += 2) {
      int a = origin[j];
      int b = origin[j + 1];
      int fromA = Math.max(from, first[j]);
      int fromB = Math.max(from, first[j + 1]);
      int both = Math.min(j, Math.max(fromA, fromB));
      double sumA = v[own + j] - dot(a, fromA, both);
      double sumB = v[own + j + 1] - dot(b, fromB, both);
      for (int k = both; k < j; k++) {
        sumA -= u[k] * v[a + k];
        sumB -= u[k] * v[b + k];
      }
      u[j] = sumA;
      u[j + 1] = fromB <= j ? sumB - sumA * v[b + j] : sumB;
    }
    if (j < i) {
      u[j] = v[own + j] - dot(origin[j], Math.max(from, first[j]), j);
    }
    double pivot = v[own + i];
    double subtracted = 0;
    for (int k = from; k < i; k++) {
      double unit = u[k] * pivots.inverse[k];
      v[own + k] = unit;
      pivot -= unit * u[k];
      subtracted += Math.abs(unit * u[k]);
    }
    pivots.subtracted[i] += subtracted;
    pivots.accept(i, pivot);
  }

  private double dot(int row, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += undivided[k] * values[row + k];
    }
    return sum;
  }

  @Override
  public void solve(double[] x, Deadline deadline) {
    deadline.spend(2L * values.length);
    forwardLeading(x);
    forwardBand(x);
    backwardBand(x);
    backwardLeading(x);
  }

  private void forwardLeading(double[] x) {
    for (int j = 0; j < leading; j++) {
      double scaled = x[j] * pivots.inverse[j];
      for (int k = columnStart[j]; k < columnStart[j + 1]; k++) {
        x[rowAt[k]] -= values[k] * scaled;
      }
      x[j] = scaled;
    }
  }

  private void forwardBand(double[] x) {
    for (int i = leading; i < size; i++) {
      int own = origin[i];
      double sum = x[i];
      for (int k = first[i]; k < i; k++) {
        sum -= values[own + k] * x[k];
      }
      x[i] = sum;
    }
    for (int i = leading; i < size; i++) {
      x[i] *= pivots.inverse[i];
    }
  }

  private void backwardBand(double[] x) {
    for (int i = size - 1; i >= leading; i--) {
      int own = origin[i];
      double known = x[i];
      for (int k = first[i]; k < i; k++) {
        x[k] -= values[own + k] * known;
      }
    }
  }

  private void backwardLeading(double[] x) {
    for (int j = leading - 1; j >= 0; j--) {
      double sum = 0;
      for (int k = columnStart[j]; k < columnStart[j + 1]; k++) {
        sum += values[k] * x[rowAt[k]];
      }
      x[j] -= sum * pivots.inverse[j];
    }
  }
}
