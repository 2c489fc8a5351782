package org.tubeworks.control.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * The system that a filter follows, in units of scale: the plant's states but those that only delay
 * what is known, and then one for each uncertain load that no heeded sensor reads. It is empty if
 * all those states are read exactly.
 */
final class FilterModel {
  final Form form;
  final List<Sensor> sensors;
  final List<Sensor> heeded;

  /** The sensors of states and outputs, which come first. */
  final int readings;

  /** Those of them that are heeded. */
  final int[] heededReadings;

  final Sources sources;
  final int[] states;
  final int[] loads;

  FilterModel(Form form, Set<Integer> unheeded) {
    this.form = form;
    Plant plant = form.plant();
    sensors = Sensor.of(plant);
    int[] kept = IntStream.range(0, sensors.size()).filter(k -> !unheeded.contains(k)).toArray();
    heeded = Arrays.stream(kept).mapToObj(sensors::get).toList();
    readings = (int) sensors.stream().filter(sensor -> !sensor.isLoad()).count();
    heededReadings = Arrays.stream(kept).filter(k -> k < readings).toArray();
    sources = new Sources(form, sensors, unheeded);
    int[] unknown = Observability.statesBeyondDelays(form, heeded);
    boolean needed = Arrays.stream(unknown).anyMatch(s -> !isReadExactly(s));
    states = needed ? unknown : new int[0];
    loads =
        IntStream.range(0, needed ? plant.loads().size() : 0)
            .filter(l -> plant.loads().get(l).uncertainty() > 0 && !isMeasured(l))
            .toArray();
  }

  int size() {
    return states.length + loads.length;
  }

  /** The load of one of the filter's load states, which counts in units of its uncertainty. */
  PlantLoad load(int k) {
    return form.plant().loads().get(loads[k]);
  }

  boolean isReadExactly(int state) {
    return form.plant().states().get(state).noise() == 0 && Sensor.anyReads(heeded, false, state);
  }

  /** The form's row of each reading. */
  int[] readRows() {
    return sensors.stream().limit(readings).mapToInt(Sensor::index).toArray();
  }

  /** Takes the share of a load's estimate that is left after a step. */
  Matrix transition(double retained) {
    return transition(states, retained);
  }

  /** The same with any of the plant's states. */
  Matrix transition(int[] kept, double retained) {
    return form.a()
        .pick(kept, kept)
        .beside(perLoadUnit(form.e(), kept))
        .above(
            Matrix.zeros(loads.length, kept.length)
                .beside(Matrix.identity(loads.length).times(retained)));
  }

  Matrix sensing() {
    return sensing(states);
  }

  /** The same with any of the plant's states. */
  Matrix sensing(int[] kept) {
    return form.c().pick(readRows(), kept).beside(perLoadUnit(form.f(), readRows()));
  }

  Matrix unknownsInReadings() {
    int[] rows = readRows();
    return Matrix.of(
        readings,
        sources.all.size(),
        (k, j) -> {
          Sources.Source source = sources.all.get(j);
          boolean own = source.kind() == Sources.Kind.NOISE && source.index() == k;
          return own ? source.bound() : unseenLoad(source, form.f(), rows[k]);
        });
  }

  Matrix unknownsInStates() {
    return Matrix.of(
        size(),
        sources.all.size(),
        (k, j) -> {
          Sources.Source source = sources.all.get(j);
          if (k >= states.length) {
            return 0;
          }
          boolean own = source.kind() == Sources.Kind.DISTURBANCE && source.index() == states[k];
          return own ? source.bound() : unseenLoad(source, form.e(), states[k]);
        });
  }

  /** A column for each state whose start is uncertain. */
  Matrix start() {
    List<double[]> columns = new ArrayList<>();
    for (int k = 0; k < states.length; k++) {
      double bound = form.plant().states().get(states[k]).initialUncertainty();
      if (bound > 0) {
        columns.add(Vectors.scaled(bound / form.scale(states[k]), Vectors.unit(size(), k)));
      }
    }
    return Matrix.ofColumns(size(), columns);
  }

  /** The bound on a reading's noise. */
  double noise(int sensor) {
    return sensors.get(sensor).noise() / form.scale(sensors.get(sensor).index());
  }

  /** The most that one step's unknowns add to each reading, from a state that is known. */
  double[] oneStepInReadings() {
    return throughStates(
        perLoad(
            load -> load.uncertainty() + (load.signal().isMeasured() ? load.signal().noise() : 0)));
  }

  /**
   * The same for the unknowns that do not last, as a held load does, and with those of the
   * readings.
   */
  double[] passingInReadings() {
    double[] passing = perLoad(load -> load.held() ? 0 : load.uncertainty());
    double[] bounds = throughStates(passing);
    int[] rows = readRows();
    Arrays.setAll(bounds, k -> bounds[k] + noise(k) + absoluteDot(form.f(), rows[k], passing));
    return bounds;
  }

  /** The entries that are fed, and all that they reach under a transition. */
  static int[] reached(Matrix transition, double[] fed) {
    boolean[] seen = new boolean[fed.length];
    int[] queue = new int[fed.length];
    int count = 0;
    for (int k = 0; k < fed.length; k++) {
      if (fed[k] != 0) {
        seen[k] = true;
        queue[count++] = k;
      }
    }
    for (int next = 0; next < count; next++) {
      for (int k = 0; k < fed.length; k++) {
        if (!seen[k] && transition.get(k, queue[next]) != 0) {
          seen[k] = true;
          queue[count++] = k;
        }
      }
    }
    return Arrays.stream(queue, 0, count).sorted().toArray();
  }

  static Matrix pick(Matrix matrix, int[] rows, int[] columns) {
    return Matrix.of(rows.length, columns.length, (i, j) -> matrix.get(rows[i], columns[j]));
  }

  static Matrix pickRows(Matrix matrix, int[] rows) {
    return Matrix.of(rows.length, matrix.columns(), (i, j) -> matrix.get(rows[i], j));
  }

  private double[] perLoad(ToDoubleFunction<PlantLoad> bound) {
    return form.plant().loads().stream().mapToDouble(bound).toArray();
  }

  /** What the disturbances, and errors of the loads, add to each reading a step later. */
  private double[] throughStates(double[] loadBounds) {
    double[] added = new double[form.states()];
    for (int s = 0; s < added.length; s++) {
      double own = form.plant().states().get(s).disturbance() / form.scale(s);
      added[s] = own + absoluteDot(form.e(), s, loadBounds);
    }
    return Arrays.stream(readRows())
        .mapToDouble(row -> absoluteDot(form.c(), row, added))
        .toArray();
  }

  private static double absoluteDot(SparseMatrix map, int row, double[] bounds) {
    double[] sum = {0};
    map.forEachInRow(row, (j, entry) -> sum[0] += Math.abs(entry) * bounds[j]);
    return sum[0];
  }

  private boolean isMeasured(int load) {
    return Sensor.anyReads(heeded, true, load);
  }

  private Matrix perLoadUnit(SparseMatrix map, int[] rows) {
    return map.pick(rows, loads)
        .scaleColumns(
            IntStream.range(0, loads.length).mapToDouble(k -> load(k).uncertainty()).toArray());
  }

  /** What a source adds through a load without the filter's knowledge. */
  private double unseenLoad(Sources.Source source, SparseMatrix map, int row) {
    if (source.kind() == Sources.Kind.LOAD && !isMeasured(source.index())) {
      return source.bound() * map.get(row, source.index());
    }
    boolean misread = source.kind() == Sources.Kind.NOISE && source.index() >= readings;
    return misread ? -source.bound() * map.get(row, sensors.get(source.index()).index()) : 0;
  }
}
