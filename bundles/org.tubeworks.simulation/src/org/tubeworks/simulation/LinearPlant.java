package org.tubeworks.simulation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tubeworks.control.Output;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantConnection;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.PlantPort;
import org.tubeworks.control.PlantRequest;
import org.tubeworks.control.Signal;
import org.tubeworks.control.runtime.monitor.Sample;

/**
 * A study's plant as the plant under control, with its own start, loads, disturbances and noise. An
 * input that the controller does not have stays at its initial value.
 */
public final class LinearPlant implements PlantConnection {
  private static final int MOST_NAMES = 12;

  private final Plant plant;
  private final PlantRequest request;
  private final int substeps;

  /** Per port of the request, its counterpart here; null if there is none. */
  private final List<PlantPort> counterparts;

  private final int[] portOfState;
  private final int[] portOfLoad;

  /** Whether a load shows before the input is chosen. The worst of the others can wait for it. */
  private final boolean[] showsAtOnce;

  private final Sample now;
  private final double[] values;

  private LinearPlant(
      Plant plant, PlantRequest request, List<PlantPort> counterparts, int substeps) {
    this.plant = plant;
    this.request = request;
    this.counterparts = counterparts;
    this.substeps = substeps;
    values = new double[counterparts.size()];
    portOfState = new int[plant.states().size()];
    portOfLoad = new int[plant.loads().size()];
    Arrays.fill(portOfState, PlantRequest.NO_PORT);
    Arrays.fill(portOfLoad, PlantRequest.NO_PORT);
    showsAtOnce = new boolean[portOfLoad.length];
    now = new Sample(plant);
    for (int p = 0; p < values.length; p++) {
      PlantPort own = counterparts.get(p);
      if (own != null && own.role() == PlantPort.Role.STATE) {
        portOfState[own.index()] = p;
      } else if (own != null && own.role() == PlantPort.Role.LOAD) {
        portOfLoad[own.index()] = p;
        showsAtOnce[own.index()] |= request.ports().get(p).needed();
      } else if (own != null
          && own.role() == PlantPort.Role.OUTPUT
          && now.disturbanceOf(own.index()) >= 0) {
        portOfLoad[now.disturbanceOf(own.index())] = p;
      }
    }
    for (Output output : plant.outputs()) {
      Arrays.stream(output.loads().index()).forEach(load -> showsAtOnce[load] = true);
    }
    now.setState(plant.initialState());
    now.setInput(plant.inputs().stream().mapToDouble(Signal::initial).toArray());
    push(PlantRequest.Source.INITIAL_ERROR);
  }

  /** The controller's own model. */
  static LinearPlant ofModel(PlantRequest request) {
    return new LinearPlant(request.model(), request, request.ports(), 1);
  }

  /**
   * Another plant, whose signals are matched by name.
   *
   * @throws IOException when it lacks a port that is needed, or its clock does not fit
   */
  public static LinearPlant of(Plant plant, PlantRequest request) throws IOException {
    double ratio = request.model().sampleTime() / plant.sampleTime();
    if (!(Math.abs(ratio - Math.rint(ratio)) <= 1e-9 * ratio) || ratio > 1e4) {
      throw new IOException(
          "Its sampleTime is "
              + plant.sampleTime()
              + ", and the controller's "
              + request.model().sampleTime()
              + ". Make them equal, or the plant's a whole fraction, at least 1/10000.");
    }
    List<PlantPort> offered = new Wiring(plant, Map.of()).ports();
    Map<String, PlantPort> byName = new HashMap<>();
    offered.forEach(port -> byName.put(port.name(), port));
    List<PlantPort> found = new ArrayList<>();
    for (PlantPort port : request.ports()) {
      PlantPort own = byName.get(port.target());
      found.add(own != null && fits(port, own) ? own : null);
      if (port.needed() && found.get(found.size() - 1) == null) {
        throw lacks(port, offered);
      }
    }
    return new LinearPlant(plant, request, found, (int) Math.rint(ratio));
  }

  @Override
  public double[] read(int step) {
    for (int l = 0; l < showsAtOnce.length; l++) {
      now.loads[l] = showsAtOnce[l] ? load(l, step * substeps) : Double.NaN;
    }
    return values();
  }

  @Override
  public double[] readings(double[] exact) {
    double[] readings = exact.clone();
    for (int p = 0; p < readings.length; p++) {
      PlantPort port = request.ports().get(p);
      if (port.needed() && port.role() != PlantPort.Role.INPUT) {
        double noise = counterparts.get(p).signal().noise();
        readings[p] += request.draw(PlantRequest.Source.NOISE, p) * noise;
      }
    }
    return readings;
  }

  @Override
  public double[] apply(int step, double[] asked) {
    for (int p = 0; p < asked.length; p++) {
      if (request.ports().get(p).role() == PlantPort.Role.INPUT) {
        now.signals[counterparts.get(p).index()] = asked[p];
      }
    }
    for (int part = 0; part < substeps; part++) {
      int own = step * substeps + part;
      for (int l = 0; l < showsAtOnce.length; l++) {
        now.loads[l] = showsAtOnce[l] && part == 0 ? now.loads[l] : load(l, own);
      }
      if (part == 0) {
        values();
      }
      now.setState(now.next(own));
      push(PlantRequest.Source.DISTURBANCE);
    }
    return values;
  }

  /** What a study says of a load at a time, given a share of its uncertainty. */
  static double valueOf(PlantLoad load, double time, double share) {
    boolean drawn = !load.held() && load.forecast().isEmpty();
    return load.profile().at(time) + (drawn ? share * load.uncertainty() : 0);
  }

  private double load(int index, int step) {
    double share = request.draw(PlantRequest.Source.LOAD_ERROR, portOfLoad[index]);
    return valueOf(plant.loads().get(index), step * plant.sampleTime(), share);
  }

  private void push(PlantRequest.Source source) {
    for (int s = 0; s < portOfState.length; s++) {
      Signal state = plant.states().get(s);
      // Every visible state draws, so that changing one bound leaves the others' draws alone.
      if (!state.isHidden()) {
        boolean first = source == PlantRequest.Source.INITIAL_ERROR;
        double bound = first ? state.initialUncertainty() : state.disturbance();
        now.signals[s] += request.draw(source, portOfState[s]) * bound;
      }
    }
  }

  private double[] values() {
    now.deriveOutputs();
    for (int p = 0; p < values.length; p++) {
      PlantPort own = counterparts.get(p);
      if (own == null || own.role() == PlantPort.Role.LOAD) {
        values[p] = own == null ? Double.NaN : now.loads[own.index()];
      } else {
        // An overflow must not pass for a value that is merely unknown.
        double value = now.signals[own.index()];
        values[p] = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
      }
    }
    return values;
  }

  private static boolean fits(PlantPort port, PlantPort own) {
    return kindOf(port).equals(kindOf(own));
  }

  private static String kindOf(PlantPort port) {
    return switch (port.role()) {
      case INPUT -> "input";
      case LOAD -> "load";
      case STATE, OUTPUT -> "state, output or total";
    };
  }

  private static IOException lacks(PlantPort port, List<PlantPort> offered) {
    List<String> names =
        offered.stream().filter(own -> fits(port, own)).map(PlantPort::name).toList();
    return new IOException(
        "It has no "
            + kindOf(port)
            + " called "
            + port.target()
            + ", which the controller "
            + (port.role() == PlantPort.Role.INPUT ? "sets" : "reads")
            + ". Give the signal the same name in both studies, or add a link of the kind study"
            + (names.isEmpty() ? "" : "; it has ")
            + names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
            + (names.size() > MOST_NAMES ? ", ..." : "."));
  }
}
