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

  /**
   * The degree above which nodes form a border, like the tube sizes that every stage shares: a few
   * nodes, with far more neighbours than any other has.
   */
  int borderDegree() {
    int limit = Math.max(32, (int) (10 * Math.sqrt(nodes())));
    int[] count = new int[limit + 1];
    for (int node = 0; node < nodes(); node++) {
      if (degree(node) <= limit) {
        count[degree(node)]++;
      }
    }
    int border = 0;
    int least = 0;
    for (int degree = limit; degree > 0; degree--) {
      if (count[degree] > 0) {
        if (least > 32 && least >= 2 * degree && border <= least) {
          limit = degree;
        }
        border += count[degree];
        least = degree;
      }
    }
    return limit;
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }
}
