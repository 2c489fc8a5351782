package org.tubeworks.benchmark.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.tubeworks.math.Matrix;

/** Draws the subsystems, their sensors and loads, and what joins them. Rates count per step. */
final class PlantSketcher {
  private final Sketch sketch;
  private final AimSketcher aims;
  private final List<Member> members = new ArrayList<>();

  /** A subsystem; one of transfers has no states. */
  private record Member(String name, List<Quantity> states, Quantity input, Quantity main) {}

  PlantSketcher(Sketch sketch) {
    this.sketch = sketch;
    aims = new AimSketcher(sketch);
  }

  void draw() {
    int count = sketch.oneOf(List.of(1, 1, 1, 2, 2, 2, 3, 4));
    for (int i = 0; i < count; i++) {
      StudyTag part = sketch.root.add("subsystem").set("name", "s" + i);
      if (i > 0 && i == count - 1 && sketch.chance(0.2)) {
        members.add(store(part));
      } else {
        members.add(sketch.chance(0.35) ? transfers(part) : stateSpace(part));
        sketch.controlled.add(members.get(i).main());
      }
    }
    for (int i = 1; i < sketch.controlled.size(); i++) {
      join(members.get(i - 1), members.get(i), 0.7);
      join(members.get(i), members.get(i - 1), 0.4);
    }
    if (sketch.draw(Trait.TOTAL, count > 1 ? 0.45 : 0.15)) {
      total();
    }
  }

  /** [A b], whose first state is the one to control. */
  private double[][] rates() {
    double rate = sketch.between(0.06, 0.35);
    double other = sketch.between(0.1, 0.4);
    double gain = sketch.sign() * sketch.between(0.8, 2);
    if (sketch.draw(Trait.INTEGRATING, 0.25)) {
      return sketch.chance(0.5)
          ? new double[][] {{0, gain * rate / 2}}
          : new double[][] {{0, rate / 2, 0}, {0, sketch.chance(0.5) ? 0 : -other, gain * other}};
    }
    if (sketch.draw(Trait.UNSTABLE, 0.18)) {
      return sketch.chance(0.6)
          ? new double[][] {{rate / 6, gain * rate}}
          : new double[][] {{rate / 8, rate, 0}, {0, -other, gain * other}};
    }
    if (sketch.draw(Trait.OSCILLATING, 0.25)) {
      return new double[][] {{-rate / 5, other, 0}, {-other, -rate / 5, gain * other}};
    }
    return sketch.chance(0.6)
        ? new double[][] {{-rate, gain * rate}}
        : new double[][] {{-rate, rate, 0}, {0, -other, gain * other}};
  }

  private Member stateSpace(StudyTag part) {
    sketch.traits.add(Trait.STATE_SPACE);
    double[][] rates = rates();
    int size = rates.length;
    List<Quantity> states = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      states.add(sketch.signal(part, "state", "x" + i));
    }
    List<Quantity> inputs = new ArrayList<>(List.of(sketch.signal(part, "input", "u")));
    if (sketch.chance(0.15)) {
      inputs.add(sketch.signal(part, "input", "v"));
    }
    double second = sketch.between(-0.15, 0.15);
    Matrix b = Matrix.of(size, inputs.size(), (i, j) -> j == 0 ? rates[i][size] : second);
    part.set("a", own(Matrix.of(size, size, (i, j) -> rates[i][j]), states));
    part.set("b", effect(b, states, inputs));
    sketch.delay(inputs.get(0).tag(), sketch.usually(0.3, 0.8), 5);
    Quantity main = states.get(0);
    boolean atRest = sketch.has(Trait.EXACT) && sketch.draw(Trait.START_ON_LIMIT, 0.5);
    aims.controlled(main, atRest);
    states.stream().skip(1).forEach(aims::secondary);
    inputs.forEach(aims::input);
    if (atRest) {
      inputs.get(0).tag().set(rates[size - 1][size] > 0 ? "min" : "max", inputs.get(0).rest());
    } else if (sketch.chance(0.6)) {
      main.tag().set("initial", main.at(sketch.between(-0.4, 0.4)));
    }
    for (Quantity state : states) {
      if (!sketch.has(Trait.EXACT) && sketch.chance(0.8)) {
        state
            .tag()
            .set("disturbance", state.unit() * sketch.usually(1, 3) * sketch.between(0.002, 0.02));
      }
    }
    sensors(part, states);
    if (sketch.chance(0.4)) {
      Quantity load = load(part, sketch.between(0.1, 0.4), true);
      part.set("e", effect(Matrix.of(size, 1, (i, j) -> rates[i][size]), states, List.of(load)));
    }
    return new Member(part.get("name"), states, inputs.get(0), main);
  }

  private void sensors(StudyTag part, List<Quantity> states) {
    boolean estimated = sketch.chance(sketch.has(Trait.EXACT) ? 0.8 : 0.45);
    boolean throughOutput = estimated && sketch.draw(Trait.MEASURED_OUTPUT, 0.35);
    if (throughOutput || sketch.chance(0.2)) {
      Quantity output = sketch.signal(part, "output", "y");
      double share = sketch.between(0, 0.4);
      part.set(
          "c",
          matrix(
              Matrix.of(1, states.size(), (i, j) -> j == 0 ? 1 : share), List.of(output), states));
      aims.secondary(output);
      if (throughOutput) {
        noise(output.tag().set("measured", "true"), output);
      }
    }
    for (int i = 0; i < states.size() && estimated; i++) {
      Quantity state = states.get(i);
      if (sketch.draw(Trait.UNMEASURED_STATE, throughOutput ? 1 : 0.7 * i)) {
        state.tag().set("measured", "false");
        if (!sketch.has(Trait.EXACT) && sketch.chance(0.6)) {
          state.tag().set("initialUncertainty", state.unit() * sketch.between(0.01, 0.08));
        }
      } else {
        noise(state.tag(), state);
      }
    }
  }

  private void noise(StudyTag tag, Quantity signal) {
    if (sketch.draw(Trait.NOISE, 0.85)) {
      tag.set(
          "noise",
          signal.unit() * (sketch.has(Trait.EXACT) ? 15 : 1) * sketch.between(0.002, 0.03));
    }
  }

  /** A slow store that takes most of the mission to fill, and counts only at its end. */
  private Member store(StudyTag part) {
    Quantity level = sketch.signal(part, "state", "level");
    Quantity flow = sketch.signal(part, "input", "u");
    List<Quantity> states = List.of(level);
    part.set("a", own(Matrix.zeros(1, 1), states));
    part.set("b", effect(Matrix.diagonal(1.5 / sketch.steps), states, List.of(flow)));
    aims.store(level, flow);
    return new Member(part.get("name"), states, flow, level);
  }

  private Member transfers(StudyTag part) {
    sketch.traits.addAll(List.of(Trait.TRANSFER, Trait.MEASURED_OUTPUT));
    Quantity input = sketch.signal(part, "input", "u");
    Quantity output = sketch.signal(part, "output", "y");
    noise(output.tag().set("measured", "true"), output);
    aims.controlled(output, false);
    aims.input(input);
    double rate = sketch.between(0.06, 0.35);
    double other = sketch.between(0.1, 0.4);
    double gain = sketch.sign() * sketch.between(0.8, 2);
    double[] poles;
    if (sketch.draw(Trait.INTEGRATING, 0.25)) {
      poles = factor(0);
      gain *= rate / 2;
    } else if (sketch.draw(Trait.UNSTABLE, 0.1)) {
      poles = factor(-rate / 8);
      gain *= rate;
    } else if (sketch.draw(Trait.OSCILLATING, 0.25)) {
      poles = ringing(rate / 4, other);
      gain *= other * other;
    } else if (sketch.chance(0.5)) {
      double[] slow = factor(rate);
      double[] fast = factor(other);
      poles = new double[] {1, slow[1] + fast[1], slow[1] * fast[1]};
      gain *= rate * other;
    } else {
      poles = factor(rate);
      gain *= rate;
    }
    sketch.delay(transfer(input, output, gain, poles), 0.7, 6);
    if (sketch.chance(0.75)) {
      transfer(load(part, sketch.between(0.05, 0.3), true), output, gain, poles);
    }
    return new Member(part.get("name"), List.of(), input, output);
  }

  /** The polynomial, in s or z, of a mode that decays at this rate. */
  private double[] factor(double rate) {
    return new double[] {1, sketch.has(Trait.CONTINUOUS) ? rate : rate - 1};
  }

  private double[] ringing(double decay, double frequency) {
    double radius = 1 - decay;
    return sketch.has(Trait.CONTINUOUS)
        ? new double[] {1, 2 * decay, decay * decay + frequency * frequency}
        : new double[] {1, -2 * radius * Math.cos(frequency), radius * radius};
  }

  private StudyTag transfer(Quantity from, Quantity to, double gain, double[] poles) {
    double step = sketch.has(Trait.CONTINUOUS) ? sketch.sampleTime : 1;
    StringJoiner denominator = new StringJoiner(" ");
    for (int k = 0; k < poles.length; k++) {
      denominator.add(StudyTag.number(poles[k] * Math.pow(step, poles.length - 1 - k)));
    }
    return sketch
        .root
        .add("transfer")
        .set("from", from.name())
        .set("to", to.name())
        .set("numerator", gain * to.unit() / from.unit())
        .set("denominator", denominator.toString());
  }

  /** A load within ± size. One that moves no state cannot be estimated, so it is measured. */
  private Quantity load(StudyTag parent, double size, boolean movesStates) {
    Quantity load = sketch.signal(parent, "load", movesStates ? "d" : "demand");
    StudyTag tag = load.tag();
    double[] jumps = sketch.jumps(0, size);
    tag.set("profile", sketch.profile(load, jumps));
    if (sketch.draw(Trait.KNOWN_LOAD, sketch.has(Trait.EXACT) ? 1 : 0.15)) {
      return load;
    }
    if (sketch.draw(Trait.HELD_LOAD, 0.5)) {
      tag.set("forecast", "held").set("uncertainty", load.unit() * size);
    } else if (sketch.draw(Trait.MISFORECAST_LOAD, 0.3)) {
      for (int k = 1; k < jumps.length; k += 2) {
        jumps[k] /= 2;
      }
      tag.set("forecast", sketch.profile(load, jumps)).set("uncertainty", load.unit() * size / 2);
    } else {
      sketch.traits.add(Trait.UNCERTAIN_LOAD);
      tag.set("uncertainty", load.unit() * size / 4);
    }
    if (movesStates && sketch.draw(Trait.UNMEASURED_LOAD, 0.4)) {
      tag.set("measured", "false");
    }
    return load;
  }

  private void join(Member from, Member to, double probability) {
    if (!sketch.draw(Trait.COUPLED, probability)) {
      return;
    }
    double strength = sketch.sign() * sketch.between(0.005, 0.04);
    if (to.states().isEmpty()) {
      sketch.delay(transfer(from.input(), to.main(), 2 * strength, factor(0.2)), 0.5, 4);
      return;
    }
    StudyTag coupling = sketch.root.add("coupling").set("from", from.name()).set("to", to.name());
    boolean byInput = from.states().isEmpty();
    List<Quantity> sources = byInput ? List.of(from.input()) : from.states();
    int last = to.states().size() - 1;
    Matrix rates =
        Matrix.of(last + 1, sources.size(), (i, j) -> i == last && j == 0 ? strength : 0);
    coupling.set(byInput ? "b" : "a", effect(rates, to.states(), sources));
  }

  private void total() {
    List<Quantity> terms = new ArrayList<>(members.stream().map(Member::input).toList());
    boolean loaded = sketch.draw(Trait.LOAD_IN_TOTAL, members.size() > 1 ? 0.4 : 1);
    if (loaded) {
      terms.add(load(sketch.root, sketch.between(0.2, 0.5), false));
    }
    StudyTag tag = sketch.root.add("total").set("name", "sum");
    double unit = sketch.unit();
    double rest = 0;
    for (Quantity term : terms) {
      tag.add("term").set("signal", term.name()).set("factor", unit / term.unit());
      rest += unit / term.unit() * term.rest();
    }
    Quantity total = new Quantity("sum", tag, rest, unit);
    sketch.quantities.add(total);
    aims.total(total, members.size(), loaded);
  }

  /** A subsystem's own matrix; in discrete time, the exponential's series to the third power. */
  private String own(Matrix rates, List<Quantity> states) {
    if (sketch.has(Trait.CONTINUOUS)) {
      return effect(rates, states, states);
    }
    Matrix one = Matrix.identity(rates.rows());
    Matrix series = one;
    for (int power = 3; power > 0; power--) {
      series = one.plus(rates.times(series).times(1.0 / power));
    }
    return matrix(series, states, states);
  }

  private String effect(Matrix rates, List<Quantity> on, List<Quantity> of) {
    return matrix(rates.times(sketch.has(Trait.CONTINUOUS) ? 1 / sketch.sampleTime : 1), on, of);
  }

  private static String matrix(Matrix levels, List<Quantity> rows, List<Quantity> columns) {
    Matrix stated =
        Matrix.of(
            rows.size(),
            columns.size(),
            (i, j) -> levels.get(i, j) * rows.get(i).unit() / columns.get(j).unit());
    StringJoiner text = new StringJoiner("; ");
    for (int i = 0; i < rows.size(); i++) {
      text.add(
          DoubleStream.of(stated.row(i))
              .mapToObj(StudyTag::number)
              .collect(Collectors.joining(" ")));
    }
    return text.toString();
  }
}
