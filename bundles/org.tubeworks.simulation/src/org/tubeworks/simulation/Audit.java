package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Signal;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Slab;
import org.tubeworks.math.Zonotope;

/**
 * Checks recorded values against the limits as the study states them, in units of scale. It shares
 * no set with any controller.
 */
final class Audit {
  private final Run run;
  private final Layout layout;
  private final List<SetLimit> stateSets = new ArrayList<>();
  private final List<SetLimit> inputSets = new ArrayList<>();
  private final List<SetLimit> terminalSets = new ArrayList<>();
  private Extreme worstLimit = Extreme.NONE;
  private Extreme worstTube = Extreme.NONE;

  /** The facets are those of the set moved to zero and divided by the scales. */
  private record SetLimit(
      String place, String name, List<Channel> channels, double[] center, List<Slab> facets) {

    static SetLimit of(Part part, String name, List<Channel> channels, Zonotope set) {
      Matrix generators = set.generators();
      Matrix scaled =
          Matrix.of(
              generators.rows(),
              generators.columns(),
              (i, j) -> generators.get(i, j) / channels.get(i).signal().scale());
      List<Slab> facets = new Zonotope(new double[set.dimension()], scaled).slabs();
      return new SetLimit(part.name(), name, channels, set.center(), facets);
    }
  }

  Audit(Run run) {
    this.run = run;
    layout = run.layout();
    for (int p = 0; p < layout.parts().size(); p++) {
      Part part = layout.parts().get(p);
      List<Channel> all = layout.channelsOf(p);
      List<Channel> states = all.subList(0, part.states().size());
      List<Channel> inputs = all.subList(states.size(), all.size());
      part.stateSet().ifPresent(set -> stateSets.add(SetLimit.of(part, "stateSet", states, set)));
      part.inputSet().ifPresent(set -> inputSets.add(SetLimit.of(part, "inputSet", inputs, set)));
      part.terminalSet()
          .ifPresent(set -> terminalSets.add(SetLimit.of(part, "terminalSet", states, set)));
    }
  }

  Extreme worstLimit() {
    return worstLimit;
  }

  Extreme worstTube() {
    return worstTube;
  }

  void checkStates(int step) {
    checkSignals(step, false, stateSets);
    if (step == layout.steps()) {
      checkSets(step, terminalSets);
      for (Channel channel : layout.channels()) {
        if (!channel.isInput() && layout.parts().get(channel.part()).terminalSet().isEmpty()) {
          Signal signal = channel.signal();
          double value = run.value(channel, step);
          note((signal.finalMin() - value) / signal.scale(), channel.name(), "finalMin", step);
          note((value - signal.finalMax()) / signal.scale(), channel.name(), "finalMax", step);
        }
      }
    }
  }

  void checkInputs(int step) {
    checkSignals(step, true, inputSets);
  }

  /** Checks the states, and the inputs too if they are known, against the reported tube. */
  void checkTube(int step, boolean withInputs) {
    if (run.tubes(step).isEmpty()) {
      return;
    }
    for (Channel channel : layout.channels()) {
      if (withInputs || !channel.isInput()) {
        double offset = run.value(channel, step) - run.plan(channel, step);
        double excess =
            nanAsWorst(
                (Math.abs(offset) - run.halfWidth(channel, step)) / channel.signal().scale());
        if (excess > worstTube.excess()) {
          worstTube = new Extreme(excess, channel.name(), offset < 0 ? "lower" : "upper", step);
        }
      }
    }
  }

  private void checkSignals(int step, boolean inputs, List<SetLimit> sets) {
    for (Channel channel : layout.channels()) {
      if (channel.isInput() != inputs) {
        continue;
      }
      Part part = layout.parts().get(channel.part());
      Signal signal = channel.signal();
      double value = run.value(channel, step);
      if (!Double.isFinite(value)) {
        note(Double.POSITIVE_INFINITY, channel.name(), "finite", step);
      } else if ((inputs ? part.inputSet() : part.stateSet()).isEmpty()) {
        note((signal.min() - value) / signal.scale(), channel.name(), "min", step);
        note((value - signal.max()) / signal.scale(), channel.name(), "max", step);
      } else {
        // Beyond a sharp corner the facets understate the distance, so the box counts as well.
        double outside = Math.max(signal.min() - value, value - signal.max());
        note(outside / signal.scale(), part.name(), inputs ? "inputSet" : "stateSet", step);
      }
    }
    checkSets(step, sets);
  }

  private void checkSets(int step, List<SetLimit> sets) {
    for (SetLimit set : sets) {
      double[] point = new double[set.center().length];
      for (int i = 0; i < point.length; i++) {
        Channel channel = set.channels().get(i);
        point[i] = (run.value(channel, step) - set.center()[i]) / channel.signal().scale();
      }
      for (Slab facet : set.facets()) {
        note(facet.excess(point), set.place(), set.name(), step);
      }
    }
  }

  private void note(double excess, String place, String limit, int step) {
    if (nanAsWorst(excess) > worstLimit.excess()) {
      worstLimit = new Extreme(nanAsWorst(excess), place, limit, step);
    }
  }

  private static double nanAsWorst(double excess) {
    return Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess;
  }
}
