package org.tubeworks.control.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tubeworks.control.Output;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.Terms;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.Slab;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/** Reads a plant's signals and zonotopes into the rows and limits of its {@link Form}. */
final class Rows {
  final SparseMatrix onStates;
  final SparseMatrix onInputs;
  final SparseMatrix onLoads;
  final double[] offsets;
  final List<Limit> limits;

  private final Plant plant;
  private final double[] scales;
  private final double[] origins;
  private final int states;
  private final List<Row> rows = new ArrayList<>();
  private final List<Limit> found = new ArrayList<>();

  private record Row(Terms states, Terms inputs, Terms loads, double offset) {}

  Rows(Plant plant, double[] scales, double[] origins) {
    this.plant = plant;
    this.scales = scales;
    this.origins = origins;
    states = plant.states().size();
    int inputs = plant.inputs().size();
    for (int s = 0; s < states + inputs; s++) {
      Terms own = Terms.of(new double[] {1}, s < states ? s : s - states);
      rows.add(
          new Row(s < states ? own : Terms.NONE, s < states ? Terms.NONE : own, Terms.NONE, 0));
    }
    plant.outputs().forEach(this::addOutput);
    for (int i = 0; i < plant.subsystems().size(); i++) {
      Subsystem part = plant.subsystems().get(i);
      int firstState = plant.stateOffset(i);
      int firstInput = states + plant.inputOffset(i);
      addLimits(Limit.Kind.STATE, i, firstState, part.states(), part.stateSet(), "stateSet");
      addLimits(Limit.Kind.INPUT, i, firstInput, part.inputs(), part.inputSet(), "inputSet");
      addLimits(Limit.Kind.FINAL, i, firstState, part.states(), part.terminalSet(), "terminalSet");
    }
    for (int s = states + inputs; s < scales.length; s++) {
      boolean lasts = plant.outputs().get(s - states - inputs).hasFinalValue();
      addRange(lasts ? Limit.Kind.STATE : Limit.Kind.INPUT, s);
      if (lasts) {
        addRange(Limit.Kind.FINAL, s);
      }
    }
    found.sort(
        Comparator.comparingLong((Limit limit) -> Integer.toUnsignedLong(limit.subsystem()))
            .thenComparing(Limit::kind));
    limits = List.copyOf(found);
    onStates = matrix(states, Row::states);
    onInputs = matrix(inputs, Row::inputs);
    onLoads = matrix(plant.loads().size(), Row::loads);
    offsets = rows.stream().mapToDouble(Row::offset).toArray();
  }

  private void addOutput(Output output) {
    int signal = rows.size();
    double scale = scales[signal];
    double atOrigin =
        output.constant()
            + output.states().dot(origins)
            + output.inputs().dot(Vectors.part(origins, states, plant.inputs().size()));
    rows.add(
        new Row(
            times(output.states(), j -> scales[j] / scale),
            times(output.inputs(), j -> scales[states + j] / scale),
            times(output.loads(), j -> 1 / scale),
            (atOrigin - origins[signal]) / scale));
  }

  private static Terms times(Terms terms, IntToDoubleFunction factor) {
    double[] changed = new double[terms.size()];
    Arrays.setAll(changed, k -> terms.factor()[k] * factor.applyAsDouble(terms.index()[k]));
    return new Terms(terms.index(), changed);
  }

  private void addLimits(
      Limit.Kind kind,
      int subsystem,
      int first,
      List<Signal> signals,
      Optional<Zonotope> set,
      String setName) {
    if (set.isEmpty()) {
      IntStream.range(first, first + signals.size()).forEach(s -> addRange(kind, s));
      return;
    }
    Place place = new Place(plant.subsystems().get(subsystem).name(), "", setName);
    boolean onInput = kind == Limit.Kind.INPUT;
    for (Slab slab : Scaling.scaled(set.get(), signals).slabs()) {
      Terms normal = Terms.of(slab.normal(), onInput ? first - states : first);
      found.add(
          new Limit(
              kind,
              rows.size(),
              subsystem,
              setName,
              Profile.constant(slab.lower()),
              Profile.constant(slab.upper()),
              plant.sampleTime(),
              place,
              place));
      rows.add(
          new Row(onInput ? Terms.NONE : normal, onInput ? normal : Terms.NONE, Terms.NONE, 0));
    }
  }

  private void addRange(Limit.Kind kind, int index) {
    Signal signal = plant.signals().get(index);
    Profile lower = signal.minProfile();
    Profile upper = signal.maxProfile();
    boolean last = kind == Limit.Kind.FINAL;
    if (last) {
      double infinity = Double.POSITIVE_INFINITY;
      lower = Profile.constant(signal.finalMin() > signal.min() ? signal.finalMin() : -infinity);
      upper = Profile.constant(signal.finalMax() < signal.max() ? signal.finalMax() : infinity);
    }
    if (lower.greatest() > Double.NEGATIVE_INFINITY || upper.least() < Double.POSITIVE_INFINITY) {
      DoubleUnaryOperator scaled = value -> (value - origins[index]) / scales[index];
      found.add(
          new Limit(
              kind,
              index,
              plant.subsystemOf(index),
              signal.name(),
              lower.map(scaled),
              upper.map(scaled),
              plant.sampleTime(),
              plant.place(index, last ? "finalMin" : "min"),
              plant.place(index, last ? "finalMax" : "max")));
    }
  }

  private SparseMatrix matrix(int columns, Function<Row, Terms> part) {
    return new SparseMatrix(
        rows.size(),
        columns,
        0,
        (row, entries) -> {
          Terms terms = part.apply(rows.get(row));
          for (int k = 0; k < terms.size(); k++) {
            entries.accept(terms.index()[k], terms.factor()[k]);
          }
        });
  }
}
