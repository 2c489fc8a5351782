package org.tubeworks.control;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Coupled discrete-time subsystems and their mission. Immutable. A vector of the whole plant's
 * states or inputs lists them subsystem by subsystem.
 */
public final class Plant {
  private final String name;
  private final double sampleTime;
  private final int steps;
  private final List<Subsystem> subsystems;
  private final List<Coupling> couplings;
  private final List<List<Coupling>> incoming;
  private final List<Signal> states;
  private final List<Signal> inputs;
  private final int[] stateOffsets;
  private final int[] inputOffsets;

  /** Takes couplings between different subsystems; several between one pair add up. */
  public Plant(
      String name,
      double sampleTime,
      int steps,
      List<Subsystem> subsystems,
      List<Coupling> couplings) {
    this.name = name;
    this.sampleTime = sampleTime;
    this.steps = steps;
    this.subsystems = List.copyOf(subsystems);
    states = subsystems.stream().flatMap(part -> part.states().stream()).toList();
    inputs = subsystems.stream().flatMap(part -> part.inputs().stream()).toList();
    stateOffsets = new int[subsystems.size() + 1];
    inputOffsets = new int[subsystems.size() + 1];
    for (int i = 0; i < subsystems.size(); i++) {
      stateOffsets[i + 1] = stateOffsets[i] + subsystems.get(i).states().size();
      inputOffsets[i + 1] = inputOffsets[i] + subsystems.get(i).inputs().size();
    }
    this.couplings = merged(couplings);
    Map<Integer, List<Coupling>> byTarget =
        this.couplings.stream().collect(Collectors.groupingBy(Coupling::to));
    incoming =
        IntStream.range(0, subsystems.size())
            .mapToObj(i -> List.copyOf(byTarget.getOrDefault(i, List.of())))
            .toList();
  }

  /**
   * Reads this plant's matrices as those of x' = a x + b u + e d + couplings, and gives the exact
   * zero-order hold of the whole. Its couplings and loads reach past direct neighbours.
   */
  public Plant sampled() {
    return Sampling.zeroOrderHold(this);
  }

  public String name() {
    return name;
  }

  public double sampleTime() {
    return sampleTime;
  }

  /** The mission's length: inputs at steps 0 to steps - 1, states at 0 to steps. */
  public int steps() {
    return steps;
  }

  public List<Subsystem> subsystems() {
    return subsystems;
  }

  /** At most one coupling per ordered pair. */
  public List<Coupling> couplings() {
    return couplings;
  }

  public List<Coupling> couplingsInto(int subsystem) {
    return incoming.get(subsystem);
  }

  public List<Signal> states() {
    return states;
  }

  public List<Signal> inputs() {
    return inputs;
  }

  /** Where a subsystem's states start in the whole plant's vector. */
  public int stateOffset(int subsystem) {
    return stateOffsets[subsystem];
  }

  /** Where a subsystem's inputs start in the whole plant's vector. */
  public int inputOffset(int subsystem) {
    return inputOffsets[subsystem];
  }

  /** Whether any state has a disturbance. */
  public boolean isDisturbed() {
    return states.stream().anyMatch(state -> state.disturbance() > 0);
  }

  public double[] initialState() {
    return states.stream().mapToDouble(Signal::initial).toArray();
  }

  /** The state after a step, before any disturbance is added. */
  public double[] next(int step, double[] state, double[] input) {
    double[] next = new double[state.length];
    for (int i = 0; i < subsystems.size(); i++) {
      Subsystem part = subsystems.get(i);
      int at = stateOffsets[i];
      part.a().addProduct(state, at, next, at);
      part.b().addProduct(input, inputOffsets[i], next, at);
      for (Coupling coupling : incoming.get(i)) {
        coupling.a().addProduct(state, stateOffsets[coupling.from()], next, at);
        coupling.b().addProduct(input, inputOffsets[coupling.from()], next, at);
      }
      for (Load load : part.loads()) {
        double value = load.profile().at(step * sampleTime);
        for (int s = 0; s < load.effect().length; s++) {
          next[at + s] += value * load.effect()[s];
        }
      }
    }
    return next;
  }

  private static List<Coupling> merged(List<Coupling> couplings) {
    Map<List<Integer>, Coupling> byPair = new LinkedHashMap<>();
    for (Coupling coupling : couplings) {
      if (coupling.from() == coupling.to()) {
        throw new IllegalArgumentException("A coupling must join two different subsystems");
      }
      byPair.merge(
          List.of(coupling.from(), coupling.to()),
          coupling,
          (p, q) -> new Coupling(p.from(), p.to(), p.a().plus(q.a()), p.b().plus(q.b())));
    }
    return List.copyOf(byPair.values());
  }
}
