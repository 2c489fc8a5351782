package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.runtime.monitor.LimitWatch;
import org.tubeworks.control.runtime.monitor.Sample;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Slab;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.vectors.Vectors;

/**
 * Checks true values against the limits as the study states them. It states them again on purpose,
 * and shares no set with any controller. An excess counts in units of max(scale, |bound − start| /
 * 100): a signal that has really travelled to a far bound is not held to a tiny scale, and no other
 * bound is touched by that.
 */
final class Audit {
  private static final double TRAVEL = 100;

  private final Plant plant;
  private final double[] starts;
  private final double[] scales;

  /** The signals that have a value before the input is chosen. */
  private final BitSet lasting = new BitSet();

  private final BitSet unknown = new BitSet();

  /** Per signal, the set that stands for its min and max, or null. */
  private final SetLimit[] setOf;

  private final List<SetLimit> stateSets = new ArrayList<>();
  private final List<SetLimit> inputSets = new ArrayList<>();
  private final List<SetLimit> terminalSets = new ArrayList<>();
  private final BitSet inTerminalSet = new BitSet();

  /** Per signal, its softMin and softMax. */
  private final SoftPass[][] passes;

  private Extreme worstLimit = Extreme.NONE;
  private Extreme worstResponse = Extreme.NONE;
  private Extreme worstTube = Extreme.NONE;

  /** The facets are those of the set moved to zero and divided by the scales. */
  private record SetLimit(
      String place, String name, int first, double[] center, List<Slab> facets) {}

  Audit(Plant plant) {
    this.plant = plant;
    scales = plant.signals().stream().mapToDouble(Signal::scale).toArray();
    Sample start = new Sample(plant);
    start.setState(plant.initialState());
    start.setInput(plant.inputs().stream().mapToDouble(Signal::initial).toArray());
    for (int l = 0; l < start.loads.length; l++) {
      start.loads[l] = plant.loads().get(l).profile().at(0);
    }
    start.deriveOutputs();
    starts = start.signals;
    passes = new SoftPass[starts.length][2];
    setOf = new SetLimit[starts.length];
    int states = plant.states().size();
    lasting.set(0, states);
    for (int y = 0; y < plant.outputs().size(); y++) {
      lasting.set(states + plant.inputs().size() + y, plant.outputs().get(y).hasFinalValue());
    }
    for (int p = 0; p < plant.subsystems().size(); p++) {
      Subsystem part = plant.subsystems().get(p);
      addSet(stateSets, part, "stateSet", plant.stateOffset(p), part.stateSet());
      addSet(inputSets, part, "inputSet", states + plant.inputOffset(p), part.inputSet());
      addSet(terminalSets, part, "terminalSet", plant.stateOffset(p), part.terminalSet());
    }
  }

  Extreme worstLimit() {
    return worstLimit;
  }

  Extreme worstResponse() {
    return worstResponse;
  }

  Extreme worstTube() {
    return worstTube;
  }

  List<SoftPass> softLimits() {
    List<SoftPass> passed = new ArrayList<>();
    for (SoftPass[] sides : passes) {
      for (SoftPass pass : sides) {
        if (pass != null) {
          passed.add(pass);
        }
      }
    }
    return List.copyOf(passed);
  }

  List<String> unaudited() {
    return unknown.stream().filter(this::isLimited).mapToObj(plant::nameOf).toList();
  }

  /** Checks the signals that depend on no input. NaN is a value that the plant did not give. */
  void checkStates(int step, double[] values) {
    checkSignals(step, values, true);
    checkSets(step, values, stateSets);
    if (step == plant.steps()) {
      checkSets(step, values, terminalSets);
      for (int s = lasting.nextSetBit(0); s >= 0; s = lasting.nextSetBit(s + 1)) {
        if (!inTerminalSet.get(s)) {
          Signal signal = plant.signals().get(s);
          note(step, s, "finalMin", -excess(s, values[s], signal.finalMin()));
          note(step, s, "finalMax", excess(s, values[s], signal.finalMax()));
        }
      }
    }
  }

  /** Checks the inputs, their moves, and the outputs and totals that depend on them. */
  void checkInputs(int step, double[] values) {
    checkSignals(step, values, false);
    checkSets(step, values, inputSets);
  }

  void notFinite(int step, int signal) {
    note(step, signal, "finite", Double.POSITIVE_INFINITY);
  }

  /** Checks the recorded values against the reported tube, those that need an input if asked. */
  void checkTube(Run run, int step, boolean withInputs) {
    if (!run.hasTubes()) {
      return;
    }
    for (Channel channel : run.layout().channels()) {
      if (withInputs || channel.hasFinalValue()) {
        double below = run.lower(channel, step) - run.value(channel, step);
        double above = run.value(channel, step) - run.upper(channel, step);
        double excess = Math.max(below, above) / channel.signal().scale();
        if (excess > worstTube.excess()) {
          worstTube = new Extreme(excess, channel.name(), below > above ? "lower" : "upper", step);
        }
      }
    }
  }

  private void addSet(
      List<SetLimit> sets, Subsystem part, String name, int first, Optional<Zonotope> stated) {
    if (stated.isEmpty()) {
      return;
    }
    Matrix generators = stated.get().generators();
    int size = generators.rows();
    Matrix scaled =
        Matrix.of(size, generators.columns(), (i, j) -> generators.get(i, j) / scales[first + i]);
    List<Slab> facets = new Zonotope(new double[size], scaled).slabs();
    SetLimit set = new SetLimit(part.name(), name, first, stated.get().center(), facets);
    sets.add(set);
    for (int s = first; s < first + size; s++) {
      if (sets == terminalSets) {
        inTerminalSet.set(s);
      } else {
        setOf[s] = set;
      }
    }
  }

  private boolean isLimited(int index) {
    Signal signal = plant.signals().get(index);
    return inTerminalSet.get(index) || LimitWatch.hasLimit(signal);
  }

  private void checkSignals(int step, double[] values, boolean lastingOnes) {
    double time = step * plant.sampleTime();
    for (int s = 0; s < starts.length; s++) {
      if (lasting.get(s) != lastingOnes) {
        continue;
      }
      Signal signal = plant.signals().get(s);
      double value = values[s];
      if (Double.isNaN(value)) {
        unknown.set(s);
      } else if (Double.isInfinite(value)) {
        notFinite(step, s);
      } else {
        double below = -excess(s, value, signal.minProfile().at(time));
        double above = excess(s, value, signal.maxProfile().at(time));
        if (setOf[s] == null) {
          note(step, s, "min", below);
          note(step, s, "max", above);
        } else {
          // Beyond a sharp corner the facets understate the distance, so the box counts as well.
          note(step, setOf[s], Math.max(below, above));
        }
        noteSoft(step, s, 0, signal.softMin().at(time) - value);
        noteSoft(step, s, 1, value - signal.softMax().at(time));
      }
    }
  }

  private void checkSets(int step, double[] values, List<SetLimit> sets) {
    for (SetLimit set : sets) {
      double[] point = scaled(set, values);
      double[] start = scaled(set, starts);
      for (Slab facet : set.facets()) {
        double value = Vectors.dot(facet.normal(), point);
        double from = Vectors.dot(facet.normal(), start);
        note(step, set, -excess(value, facet.lower(), from, 1));
        note(step, set, excess(value, facet.upper(), from, 1));
      }
    }
  }

  private double[] scaled(SetLimit set, double[] values) {
    double[] point = new double[set.center().length];
    for (int i = 0; i < point.length; i++) {
      point[i] = (values[set.first() + i] - set.center()[i]) / scales[set.first() + i];
    }
    return point;
  }

  private double excess(int signal, double value, double bound) {
    return excess(value, bound, starts[signal], scales[signal]);
  }

  /** How far a value is above a bound; NaN, which is never noted, without either. */
  private static double excess(double value, double bound, double start, double scale) {
    return (value - bound) / Math.max(scale, Math.abs(bound - start) / TRAVEL);
  }

  private void note(int step, int signal, String limit, double excess) {
    if (isNews(step, signal, excess)) {
      String stated = limit.equals("finite") ? limit : plant.place(signal, limit).attribute();
      keep(signal, new Extreme(excess, plant.nameOf(signal), stated, step));
    }
  }

  private void note(int step, SetLimit set, double excess) {
    if (isNews(step, set.first(), excess)) {
      keep(set.first(), new Extreme(excess, set.place(), set.name(), step));
    }
  }

  private boolean isNews(int step, int signal, double excess) {
    return excess > (step > 0 && lasting.get(signal) ? worstResponse : worstLimit).excess();
  }

  private void keep(int signal, Extreme extreme) {
    if (extreme.step() > 0 && lasting.get(signal)) {
      worstResponse = extreme;
    }
    if (extreme.excess() > worstLimit.excess()) {
      worstLimit = extreme;
    }
  }

  private void noteSoft(int step, int signal, int side, double amount) {
    if (amount > Summary.TOLERANCE * scales[signal]) {
      SoftPass before = passes[signal][side];
      if (before == null) {
        before = new SoftPass(plant.nameOf(signal), side == 0 ? "softMin" : "softMax", 0, 0, step);
      }
      boolean further = amount > before.most();
      passes[signal][side] =
          new SoftPass(
              before.place(),
              before.limit(),
              before.steps() + 1,
              further ? amount : before.most(),
              further ? step : before.step());
    }
  }
}
