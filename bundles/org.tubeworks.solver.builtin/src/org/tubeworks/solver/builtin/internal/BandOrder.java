package org.tubeworks.solver.builtin.internal;

/**
 * An order of elimination by stages, read from the order in which the variables were posed. It
 * needs no search, so it also suits a pattern that serves only once.
 *
 * <p>Rows of one variable come first, and then the variables that share no entry of P. Neither
 * causes fill among themselves. The other nodes form a band, in which each row of L starts at a
 * column of its own.
 */
final class BandOrder {
  /** A variable whose rows lie this many times as far apart as is usual comes after them. */
  private static final int FAR_REACH = 4;

  final int[] node;
  final int[] position;

  /** How many nodes come before the band. */
  final int leading;

  /** Per position in the band, that of its row's first entry. */
  final int[] first;

  private final Graph graph;
  private final int variables;

  /** The first nodes of the graph are variables, and the others rows. */
  BandOrder(Graph graph, int variables) {
    this.graph = graph;
    this.variables = variables;
    int[] turns = turns();
    int[] next = new int[3 * variables + 4];
    for (int turn : turns) {
      next[turn + 1]++;
    }
    for (int turn = 1; turn < next.length; turn++) {
      next[turn] += next[turn - 1];
    }
    leading = next[2];
    node = new int[turns.length];
    position = new int[turns.length];
    for (int i = 0; i < turns.length; i++) {
      position[i] = next[turns[i]]++;
      node[position[i]] = i;
    }
    first = firstEntries();
  }

  /** Those of one factorization. */
  double multiplications() {
    int[] entering = new int[node.length];
    double products = 0;
    for (int j = 0; j < node.length; j++) {
      if (j < leading) {
        products += Math.pow(graph.degree(node[j]), 2) / 2;
      } else {
        entering[first[j]]++;
      }
    }
    double height = 0;
    for (int j = leading; j < node.length; j++) {
      height += entering[j] - 1;
      products += height * (height + 1) / 2;
    }
    return products;
  }

  /** 0 and 1 lead. Then each variable has three: its own, its rows', and one for after those. */
  private int[] turns() {
    int[] turns = new int[graph.nodes()];
    for (int row = variables; row < turns.length; row++) {
      int last = 0;
      for (int k = graph.start()[row]; k < graph.start()[row + 1]; k++) {
        last = Math.max(last, graph.neighbour()[k]);
      }
      turns[row] = graph.degree(row) > 1 ? 3 * last + 3 : 0;
    }
    int[] reach = new int[variables];
    int[] lastRow = new int[variables];
    long sum = 0;
    for (int j = 0; j < variables; j++) {
      int firstRow = Integer.MAX_VALUE;
      turns[j] = 1;
      for (int k = graph.start()[j]; k < graph.start()[j + 1]; k++) {
        int other = graph.neighbour()[k];
        if (other < variables) {
          turns[j] = 3 * j + 2;
        } else if (turns[other] > 0) {
          firstRow = Math.min(firstRow, turns[other]);
          lastRow[j] = Math.max(lastRow[j], turns[other]);
        }
      }
      reach[j] = Math.max(0, lastRow[j] - firstRow);
      sum += reach[j];
    }
    for (int j = 0; j < variables; j++) {
      if (graph.degree(j) > 2 && (long) reach[j] * variables > FAR_REACH * sum) {
        turns[j] = lastRow[j] + 1;
      }
    }
    return turns;
  }

  private int[] firstEntries() {
    int[] entries = new int[node.length];
    for (int j = 0; j < node.length; j++) {
      // A leading node stands for the first of the later ones that it joins to each other.
      int least = j < leading ? Integer.MAX_VALUE : j;
      for (int k = graph.start()[node[j]]; k < graph.start()[node[j] + 1]; k++) {
        int other = position[graph.neighbour()[k]];
        if (other >= leading) {
          least = Math.min(least, other);
        } else if (j >= leading) {
          least = Math.min(least, entries[other]);
        }
      }
      entries[j] = least;
    }
    return entries;
  }
}
