package org.tubeworks.solver.builtin.internal;

/**
 * The off-diagonal pattern of a symmetric matrix.
 *
 * @param start where each node's neighbours begin; one more than there are nodes
 * @param neighbour every edge from both of its ends
 * @param edge the number of the edge at the same place
 */
record Graph(int[] start, int[] neighbour, int[] edge) {
  /** The graph whose edge e, for e below the count, joins from[e] and to[e]. */
  static Graph of(int nodes, int[] from, int[] to, int edges) {
    int[] start = new int[nodes + 1];
    for (int e = 0; e < edges; e++) {
      start[from[e] + 1]++;
      start[to[e] + 1]++;
    }
    for (int i = 0; i < nodes; i++) {
      start[i + 1] += start[i];
    }
    int[] next = start.clone();
    int[] neighbour = new int[2 * edges];
    int[] edge = new int[2 * edges];
    for (int e = 0; e < edges; e++) {
      edge[next[from[e]]] = e;
      neighbour[next[from[e]]++] = to[e];
      edge[next[to[e]]] = e;
      neighbour[next[to[e]]++] = from[e];
    }
    return new Graph(start, neighbour, edge);
  }

  int nodes() {
    return start.length - 1;
  }

  int edges() {
    return neighbour.length / 2;
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }
}
