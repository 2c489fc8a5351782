package org.tubeworks.control.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.algorithms.SparseMatrix;

/** The unknown but bounded inputs of a plant: the entries of ω in its {@link ErrorModel}. */
final class Sources {
  /** The kinds of source. */
  enum Kind {
    DISTURBANCE,
    LOAD,
    NOISE
  }

  /**
   * One source.
   *
   * @param index of a state, a load or a sensor
   * @param bound in units of scale, or of the load
   */
  record Source(Kind kind, int index, double bound) {}

  final List<Source> all = new ArrayList<>();
  private final Form form;
  private final SparseMatrix effects;
  private final SparseMatrix feedthroughs;

  Sources(Form form, List<Sensor> sensors, Set<Integer> unheeded) {
    this.form = form;
    Plant plant = form.plant();
    for (int s = 0; s < form.states(); s++) {
      all.add(new Source(Kind.DISTURBANCE, s, plant.states().get(s).disturbance() / form.scale(s)));
    }
    for (int load = 0; load < plant.loads().size(); load++) {
      all.add(new Source(Kind.LOAD, load, plant.loads().get(load).uncertainty()));
    }
    for (int k = 0; k < sensors.size(); k++) {
      Sensor sensor = sensors.get(k);
      double unit = sensor.isLoad() ? 1 : form.scale(sensor.index());
      all.add(new Source(Kind.NOISE, k, unheeded.contains(k) ? 0 : sensor.noise() / unit));
    }
    all.removeIf(source -> source.bound == 0);
    effects = form.e().transpose();
    feedthroughs = form.f().transpose();
  }

  /** What each source adds to the next state. */
  SparseMatrix onStates() {
    return byColumns(
        form.states(),
        (source, terms) -> {
          if (source.kind == Kind.DISTURBANCE) {
            terms.accept(source.index, source.bound);
          } else if (source.kind == Kind.LOAD) {
            effects.forEachInRow(source.index, (s, e) -> terms.accept(s, e * source.bound));
          }
        });
  }

  /** What each source adds to the rows at once. */
  SparseMatrix onRows() {
    return byColumns(
        form.rows(),
        (source, terms) -> {
          if (source.kind == Kind.LOAD) {
            feedthroughs.forEachInRow(source.index, (r, f) -> terms.accept(r, f * source.bound));
          }
        });
  }

  private SparseMatrix byColumns(int rows, BiConsumer<Source, SparseMatrix.EntryConsumer> column) {
    return new SparseMatrix(all.size(), rows, 0, (j, terms) -> column.accept(all.get(j), terms))
        .transpose();
  }
}
