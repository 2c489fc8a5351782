package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.Assurance;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Plant;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.TubeSlice;
import org.tubeworks.control.runtime.monitor.Sample;
import org.tubeworks.math.Matrix;

/** Records a loop's values, plans and tubes by channel, and so leaves out what is hidden. */
final class Scribe {
  private final Plant plant;
  private final Recorder recorder;
  private final Layout layout;

  /** Per channel, its index in {@link Plant#signals}. */
  private final int[] signalOf;

  private final Sample planned;
  private final Map<List<Matrix>, Tubes> shapes = new IdentityHashMap<>();
  private final Tubes boxes = Tubes.ofResponses(List.of());
  private List<TubeSection> sections = List.of();
  private Tubes invariant;

  Scribe(Plant plant, Recorder recorder) {
    this.plant = plant;
    this.recorder = recorder;
    layout = recorder.run().layout();
    planned = new Sample(plant);
    signalOf = new int[layout.channels().size()];
    int[] rows = new int[layout.parts().size()];
    for (int s = 0; s < plant.signals().size(); s++) {
      if (!plant.signals().get(s).isHidden()) {
        int part = plant.subsystemOf(s) < 0 ? rows.length - 1 : plant.subsystemOf(s);
        signalOf[layout.channelsOf(part).get(rows[part]++).index()] = s;
      }
    }
  }

  /** Records the channels that have a value before the input is chosen, or else the others. */
  void values(int step, Sample truth, Sample estimate, boolean beforeInput) {
    for (Channel channel : layout.channels()) {
      if (channel.hasFinalValue() == beforeInput) {
        int signal = signalOf[channel.index()];
        recorder.value(channel, step, truth.signals[signal]);
        if (estimate != null && layout.isEstimated(channel)) {
          recorder.estimate(channel, step, estimate.signals[signal]);
        }
      }
    }
  }

  /** The next step keeps what this decision says of it, unless its own decision replaces that. */
  void decision(int step, Decision decision, Optional<Assurance> assurance, double[] loads) {
    Optional<TubeSlice> now = assurance.flatMap(Assurance::now);
    Optional<TubeSlice> next = assurance.flatMap(Assurance::next);
    Tubes tubes = now.isPresent() ? null : invariantTubes(decision.tubes());
    System.arraycopy(loads, 0, planned.loads, 0, loads.length);
    planned.setInput(decision.plannedInput());
    if (now.isPresent()) {
      slice(step, now.get(), true);
    } else {
      plan(step, decision.plannedState(), tubes, true);
    }
    if (next.isPresent()) {
      slice(step + 1, next.get(), false);
    } else {
      plan(step + 1, decision.plannedNextState(), tubes, false);
    }
  }

  private void plan(int step, double[] state, Tubes tubes, boolean withInputs) {
    planned.setState(state);
    planned.deriveOutputs();
    for (Channel channel : layout.channels()) {
      if (withInputs || channel.hasFinalValue()) {
        recorder.plan(channel, step, planned.signals[signalOf[channel.index()]]);
        recorder.tube(channel, step, Double.NaN, Double.NaN);
        recorder.room(channel, step, Double.NaN, Double.NaN);
      }
    }
    recorder.tubes(step, tubes);
  }

  private void slice(int step, TubeSlice slice, boolean withInputs) {
    for (Channel channel : layout.channels()) {
      if (withInputs || channel.hasFinalValue()) {
        int s = signalOf[channel.index()];
        double plan = slice.plan()[s];
        recorder.plan(channel, step, plan);
        recorder.tube(channel, step, plan - slice.below()[s], plan + slice.above()[s]);
        recorder.room(channel, step, plan - slice.roomBelow()[s], plan + slice.roomAbove()[s]);
      }
    }
    List<Matrix> responses = slice.responses();
    recorder.tubes(
        step, responses.isEmpty() ? boxes : shapes.computeIfAbsent(responses, this::shape));
  }

  private Tubes shape(List<Matrix> responses) {
    return Tubes.ofResponses(
        IntStream.range(0, responses.size())
            .mapToObj(part -> visibleRows(part, responses.get(part)))
            .toList());
  }

  private Tubes invariantTubes(List<TubeSection> reported) {
    if (!reported.equals(sections)) {
      sections = List.copyOf(reported);
      List<TubeSection> shown = new ArrayList<>();
      for (TubeSection section : reported) {
        int part = shown.size();
        shown.add(
            new TubeSection(
                visibleRows(part, section.deviation()), visibleRows(part, section.error())));
      }
      invariant = shown.isEmpty() ? null : new Tubes(layout, shown);
    }
    return invariant;
  }

  /** Hidden states come after a subsystem's own, and before its inputs. */
  private Matrix visibleRows(int part, Matrix all) {
    int visible = layout.parts().get(part).states().size();
    int hidden = plant.subsystems().get(part).states().size() - visible;
    if (hidden == 0) {
      return all;
    }
    return Matrix.of(
        all.rows() - hidden, all.columns(), (i, j) -> all.get(i < visible ? i : i + hidden, j));
  }
}
