package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/**
 * Where each entry of L lives in one array. A group of w pivots with h rows below them is a block
 * of w + h rows by w columns, stored by rows.
 */
final class FactorLayout {
  final int size;
  final int groups;

  /** The groups before this one are single short columns; the rest are panels. */
  final int columns;

  final int[] position;
  final int[] first;
  final int[] groupAt;
  final int[] rowStart;
  final int[] rows;
  final int[] offset;

  /** The place of each edge of the graph. */
  final int[] edgePlace;

  /** The place of the diagonal entry at each position. */
  final int[] diagonalPlace;

  /** The places that the short columns update, in the order in which they do so. */
  final int[] updatePlace;

  FactorLayout(Graph graph, Deadline deadline) {
    size = graph.nodes();
    Supernodes supernodes =
        Supernodes.of(
            new FactorPattern(graph, MinimumDegree.of(graph, graph.borderDegree(), deadline)));
    Ordering ordering = supernodes.ordering();
    FactorPattern pattern = new FactorPattern(graph, ordering);
    pattern.sortRows();
    groups = ordering.groups();
    columns = supernodes.columns();
    position = pattern.position;
    first = ordering.first();
    groupAt = pattern.groupAt;
    rowStart = pattern.rowStart;
    rows = pattern.rows;
    offset = new int[groups + 1];
    edgePlace = new int[graph.edges()];
    diagonalPlace = new int[size];
    int[] rowPlace = new int[size];
    for (int g = 0; g < groups; g++) {
      long end = offset[g] + (long) width(g) * (width(g) + height(g));
      if (end > Integer.MAX_VALUE) {
        throw new OutOfMemoryError("The factor of this problem has over 2^31 entries");
      }
      offset[g + 1] = (int) end;
      placeEntries(graph, ordering.node(), g, rowPlace);
    }
    updatePlace = placeUpdates();
  }

  int width(int group) {
    return first[group + 1] - first[group];
  }

  int height(int group) {
    return rowStart[group + 1] - rowStart[group];
  }

  private void placeEntries(Graph graph, int[] node, int group, int[] rowPlace) {
    int width = width(group);
    for (int i = 0; i < width; i++) {
      rowPlace[first[group] + i] = offset[group] + i * width;
    }
    for (int i = 0; i < height(group); i++) {
      rowPlace[rows[rowStart[group] + i]] = offset[group] + (width + i) * width;
    }
    for (int j = 0; j < width; j++) {
      int column = first[group] + j;
      diagonalPlace[column] = rowPlace[column] + j;
      for (int k = graph.start()[node[column]]; k < graph.start()[node[column] + 1]; k++) {
        int row = position[graph.neighbour()[k]];
        if (row > column) {
          edgePlace[graph.edge()[k]] = rowPlace[row] + j;
        }
      }
    }
  }

  private int[] placeUpdates() {
    int count = 0;
    for (int g = 0; g < columns; g++) {
      count += height(g) * (height(g) + 1) / 2;
    }
    int[] places = new int[count];
    count = 0;
    for (int g = 0; g < columns; g++) {
      for (int i = rowStart[g]; i < rowStart[g + 1]; i++) {
        for (int j = rowStart[g]; j <= i; j++) {
          places[count++] = place(rows[i], rows[j]);
        }
      }
    }
    return places;
  }

  private int place(int row, int column) {
    int g = groupAt[column];
    int local =
        row < first[g + 1]
            ? row - first[g]
            : width(g) + Arrays.binarySearch(rows, rowStart[g], rowStart[g + 1], row) - rowStart[g];
    return offset[g] + local * width(g) + column - first[g];
  }
}
