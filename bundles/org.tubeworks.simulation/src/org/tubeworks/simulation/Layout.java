package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;

/** What a run records: a plant's signals, limits and clock, without its dynamics. Immutable. */
public final class Layout {
  private final String name;
  private final double sampleTime;
  private final int steps;
  private final List<Part> parts;
  private final List<Channel> channels;
  private final int[] offsets;

  public Layout(String name, double sampleTime, int steps, List<Part> parts) {
    this.name = name;
    this.sampleTime = sampleTime;
    this.steps = steps;
    this.parts = List.copyOf(parts);
    offsets = new int[parts.size() + 1];
    List<Channel> all = new ArrayList<>();
    for (int p = 0; p < parts.size(); p++) {
      Part part = parts.get(p);
      List<Signal> signals = new ArrayList<>(part.states());
      signals.addAll(part.inputs());
      for (int row = 0; row < signals.size(); row++) {
        Signal signal = signals.get(row);
        boolean isInput = row >= part.states().size();
        all.add(
            new Channel(all.size(), p, row, part.name() + "." + signal.name(), isInput, signal));
      }
      offsets[p + 1] = all.size();
    }
    channels = List.copyOf(all);
  }

  public static Layout of(Plant plant) {
    List<Part> parts = plant.subsystems().stream().map(Part::of).toList();
    return new Layout(plant.name(), plant.sampleTime(), plant.steps(), parts);
  }

  /** The study's name. */
  public String name() {
    return name;
  }

  public double sampleTime() {
    return sampleTime;
  }

  /** The length of the whole mission, however far the run got. */
  public int steps() {
    return steps;
  }

  public double time(int step) {
    return step * sampleTime;
  }

  public List<Part> parts() {
    return parts;
  }

  public List<Channel> channels() {
    return channels;
  }

  /** One subsystem's states, then its inputs. */
  public List<Channel> channelsOf(int part) {
    return channels.subList(offsets[part], offsets[part + 1]);
  }

  /** The channel called SUBSYSTEM.SIGNAL. */
  public Optional<Channel> find(String channelName) {
    return channels.stream().filter(channel -> channel.name().equals(channelName)).findFirst();
  }

  /** Whether the heap is large enough for a run's values and plan at all. */
  public boolean fitsInMemory() {
    return bytesNeeded() < 0.8 * Runtime.getRuntime().maxMemory();
  }

  double bytesNeeded() {
    return Double.BYTES * (2.0 * channels.size() + 4) * (steps + 1.0);
  }
}
