package org.tubeworks.control.posed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tubeworks.control.Output;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Terms;
import org.tubeworks.control.posed.PosedPlant.Reading;
import org.tubeworks.control.posed.PosedPlant.Sum;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * From a plant as posed to the one form. Each next state and each output becomes a row r on the
 * variables z of a {@link StateLayout}, so that it equals its own offset + r (z − offsets).
 */
final class Lowering {
  private final PosedPlant posed;
  private final Core core;
  private final StateLayout layout;

  /** The next states in terms of the variables. */
  private final SparseMatrix next;

  Lowering(PosedPlant posed) {
    this.posed = posed;
    core = new Core(posed);
    Sampling sampled = posed.continuous() ? new Sampling(core, posed) : null;
    List<Drive> drives = sampled == null ? core.drives : sampled.drives;
    layout = new StateLayout(posed, core, drives);
    next = columns(sampled == null ? core.a : sampled.transition, drives).transpose();
  }

  /** The dynamics alone, for matrices that act on absolute values. */
  Plant absolute() {
    return SubsystemBlocks.cut(posed.stated(), layout.parts, next).withLoads(loads());
  }

  Plant aboutOffsets() {
    double[] offsets = layout.offsets();
    double[] constant = new double[layout.states()];
    Arrays.setAll(constant, s -> offsets[s] - next.dot(s, offsets));
    List<PlantLoad> loads = loads();
    if (Terms.of(constant).size() > 0) {
      Signal one = Signal.named("(offsets)").hidden(true).offset(1).build();
      loads.add(PlantLoad.known(one, Profile.constant(1), Terms.of(constant)));
    }
    List<Output> outputs = outputs(offsets);
    for (int y = 0; y < posed.outputs().size(); y++) {
      disturb(y, outputs, loads);
    }
    return SubsystemBlocks.cut(posed.stated(), layout.parts, next)
        .withLoads(loads)
        .withOutputs(outputs);
  }

  /** An output's disturbance is a hidden load on it, and so on the totals that count it. */
  private void disturb(int output, List<Output> outputs, List<PlantLoad> loads) {
    Reading reading = posed.outputs().get(output);
    if (reading.signal().disturbance() == 0) {
      return;
    }
    String name =
        posed.stated().subsystems().get(reading.subsystem()).name() + "." + reading.signal().name();
    Signal signal =
        Signal.named(name).unit(reading.signal().unit()).hidden(true).measured(false).build();
    int load = loads.size();
    loads.add(
        new PlantLoad(
            signal,
            Profile.constant(0),
            Optional.empty(),
            false,
            reading.signal().disturbance(),
            Terms.NONE));
    outputs.set(output, withLoad(outputs.get(output), load, 1));
    int place = posed.stated().states().size() + layout.sources() + output;
    for (int t = 0; t < posed.totals().size(); t++) {
      int total = posed.outputs().size() + t;
      Core.forEach(
          posed.totals().get(t).terms(),
          (index, factor) -> {
            if (index == place) {
              outputs.set(total, withLoad(outputs.get(total), load, factor));
            }
          });
    }
  }

  private static Output withLoad(Output output, int load, double factor) {
    double[] factors = new double[load + 1];
    output.loads().addTo(factors, 1);
    factors[load] += factor;
    return new Output(
        output.kind(),
        output.signal(),
        output.subsystem(),
        output.states(),
        output.inputs(),
        Terms.of(factors),
        output.constant());
  }

  /** What each variable adds to the next states. */
  private SparseMatrix columns(SparseMatrix transition, List<Drive> drives) {
    List<List<SparseMatrix.RowSource>> effects = new ArrayList<>();
    IntStream.range(0, layout.variables()).forEach(z -> effects.add(new ArrayList<>()));
    SparseMatrix ofStates = transition.transpose();
    for (int s = 0; s < ofStates.rows(); s++) {
      int state = s;
      effects.get(layout.ofCore(s)).add((z, to) -> ofStates.forEachInRow(state, placed(to)));
    }
    for (Drive drive : drives) {
      if (drive.effect().size() > 0) {
        effects
            .get(layout.of(drive.tap()))
            .add((z, to) -> Core.forEach(drive.effect(), placed(to)));
      }
    }
    for (int source = 0; source < layout.sources(); source++) {
      for (int back = 0; back < layout.lineLength(source); back++) {
        int older = layout.ofSource(source, back + 1);
        effects.get(layout.ofSource(source, back)).add((z, to) -> to.accept(older, 1));
      }
    }
    return new SparseMatrix(
        layout.variables(),
        layout.states(),
        0,
        (z, to) -> effects.get(z).forEach(effect -> effect.emit(z, to)));
  }

  /** Passes on entries of the core's states at their places in the layout. */
  private SparseMatrix.EntryConsumer placed(SparseMatrix.EntryConsumer entries) {
    return (state, value) -> entries.accept(layout.ofCore(state), value);
  }

  private List<PlantLoad> loads() {
    SparseMatrix columns = next.transpose();
    List<PlantLoad> loads = new ArrayList<>();
    for (PlantLoad load : posed.loads()) {
      double[] effect = new double[layout.states()];
      columns.addRow(layout.ofSource(posed.inputLags().length + loads.size(), 0), 1, effect);
      loads.add(
          new PlantLoad(
              load.signal(),
              load.profile(),
              load.forecast(),
              load.held(),
              load.uncertainty(),
              Terms.of(effect)));
    }
    return loads;
  }

  private List<Output> outputs(double[] offsets) {
    SparseMatrix rows =
        new SparseMatrix(posed.outputs().size(), layout.variables(), 0, this::emitOutput);
    List<Output> outputs = new ArrayList<>();
    for (Reading reading : posed.outputs()) {
      double[] row = new double[layout.variables()];
      rows.addRow(outputs.size(), 1, row);
      double constant = reading.signal().offset() - rows.dot(outputs.size(), offsets);
      outputs.add(output(Output.Kind.OUTPUT, reading.signal(), reading.subsystem(), row, constant));
    }
    int own = posed.stated().states().size();
    for (Sum total : posed.totals()) {
      double[] row = new double[layout.variables()];
      double constant = 0;
      for (int k = 0; k < total.terms().size(); k++) {
        int index = total.terms().index()[k];
        double factor = total.terms().factor()[k];
        int output = index - own - layout.sources();
        if (output >= 0) {
          rows.addRow(output, factor, row);
          constant += factor * outputs.get(output).constant();
        } else {
          row[index < own ? layout.ofCore(index) : layout.ofSource(index - own, 0)] += factor;
        }
      }
      outputs.add(output(Output.Kind.TOTAL, total.signal(), Output.WHOLE_PLANT, row, constant));
    }
    new TreeMap<>(posed.moves())
        .forEach(
            (input, move) -> {
              double[] row = new double[layout.variables()];
              row[layout.ofSource(input, 0)] = 1;
              row[layout.ofSource(input, 1)] = -1;
              int subsystem = posed.stated().subsystemOf(own + input);
              outputs.add(output(Output.Kind.MOVE, move, subsystem, row, 0));
            });
    return outputs;
  }

  private void emitOutput(int output, SparseMatrix.EntryConsumer entries) {
    core.readings.get(output).forEach(terms -> Core.forEach(terms, placed(entries)));
    core.feedthrough.get(output).forEach(d -> entries.accept(layout.of(d.tap()), d.factor()));
  }

  private Output output(
      Output.Kind kind, Signal signal, int subsystem, double[] row, double constant) {
    int firstInput = layout.states();
    int firstLoad = firstInput + posed.inputLags().length;
    return new Output(
        kind,
        signal,
        subsystem,
        Terms.of(Arrays.copyOfRange(row, 0, firstInput)),
        Terms.of(Arrays.copyOfRange(row, firstInput, firstLoad)),
        Terms.of(Arrays.copyOfRange(row, firstLoad, row.length)),
        constant);
  }
}
