package org.tubeworks.control.hierarchical.margin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * The error sets of a plan's first interval as zonotopes, for display: their generators are the
 * responses (A + BK)^j G. What is left out here is drawn as a box.
 */
public final class ErrorShapes {
  /** A subsystem whose generators have more entries is drawn as a box. */
  private static final int MOST_ENTRIES = 4000;

  /** A generator this short, against the subsystem's longest, is left to the box. */
  private static final double FAINT = 1e-4;

  private ErrorShapes() {}

  /** Per step of an interval and subsystem, in the user's units; empty if boxes say all. */
  public static List<List<Matrix>> of(Form form, ErrorModel errors, Policy policy) {
    List<List<Matrix>> shapes = new ArrayList<>();
    int parts = form.plant().subsystems().size();
    if (errors.hasEstimationError() || errors.onStates().isZero() || form.states() == parts) {
      return List.of();
    }
    SparseMatrix loop = policy.localLoop(form);
    List<List<double[]>> columns = new ArrayList<>();
    IntStream.range(0, parts).forEach(i -> columns.add(new ArrayList<>()));
    SparseMatrix response = errors.onStates();
    for (int age = 0; age <= policy.interval(); age++) {
      List<Matrix> now = new ArrayList<>();
      for (int i = 0; i < parts; i++) {
        int[] states = form.statesOf(i);
        List<double[]> own = columns.get(i);
        double longest = own.stream().mapToDouble(Vectors::maxAbs).max().orElse(0);
        List<double[]> kept =
            own.stream().filter(column -> Vectors.maxAbs(column) > FAINT * longest).toList();
        now.add(
            Matrix.of(
                states.length, kept.size(), (s, j) -> kept.get(j)[s] * form.scale(states[s])));
        if (own.size() * states.length < MOST_ENTRIES) {
          own.addAll(generators(response, states));
        }
      }
      shapes.add(List.copyOf(now));
      response = loop.times(response, Tolerances.NEGLIGIBLE);
    }
    return List.copyOf(shapes);
  }

  private static Collection<double[]> generators(SparseMatrix response, int[] states) {
    Map<Integer, double[]> bySource = new TreeMap<>();
    for (int k = 0; k < states.length; k++) {
      int place = k;
      response.forEachInRow(
          states[k],
          (source, value) ->
              bySource.computeIfAbsent(source, key -> new double[states.length])[place] = value);
    }
    return bySource.values();
  }
}
