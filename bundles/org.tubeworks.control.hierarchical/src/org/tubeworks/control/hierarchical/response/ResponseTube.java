package org.tubeworks.control.hierarchical.response;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.TubeSlice;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.LocalRoom;
import org.tubeworks.control.hierarchical.upper.Tube;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Vectors;

/** A plan's error margins and room. The room is sized when it is first asked for. */
final class ResponseTube implements Tube {
  private final ResponseDesign design;
  private final Form form;
  private final Course path;
  private final Preview preview;
  private final Margins errors;
  private final TubeSlice[] slices;
  private Supplier<Optional<Room>> sizing;
  private Optional<Room> sized;
  private double[][] directLoads;

  ResponseTube(
      ResponseDesign design,
      Course path,
      Preview preview,
      Margins errors,
      Supplier<Optional<Room>> sizing) {
    this.design = design;
    this.path = path;
    this.preview = preview;
    this.errors = errors;
    this.sizing = sizing;
    form = design.setup.form();
    slices = new TubeSlice[Math.min(design.setup.slowRatio(), path.end() - path.firstStep()) + 1];
  }

  synchronized Optional<Room> sized() {
    if (sizing != null) {
      sized = sizing.get();
      // It holds the problem, and through that the plan before.
      sizing = null;
    }
    return sized;
  }

  @Override
  public Margins margins() {
    if (sized().isEmpty()) {
      return errors;
    }
    double[][] loads = sized().get().loads();
    RoomResponses responses = design.responses();
    Margins own = errors;
    int first = path.firstStep();
    return (row, step, upperSide) ->
        own.at(row, step, upperSide)
            + loads[responses.handed.cellOf(step - first)][2 * row + (upperSide ? 1 : 0)];
  }

  @Override
  public Margins errorMargins() {
    return errors;
  }

  @Override
  public Optional<LocalRoom> room(int subsystem) {
    return sized().map(room -> new BoxRoom(design, subsystem, path.firstStep(), room.sizes()));
  }

  @Override
  public Optional<TubeSlice> slice(int step) {
    int age = step - path.firstStep();
    if (slices[age] == null) {
      slices[age] = cut(step, age);
    }
    return Optional.of(slices[age]);
  }

  @Override
  public List<TubeSection> sections(int step) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return form.plant().subsystems().size();
      }

      @Override
      public TubeSection get(int subsystem) {
        return outerBox(
            subsystem, List.of(slice(step).orElseThrow(), slice(step + 1).orElseThrow()));
      }
    };
  }

  private TubeSlice cut(int step, int age) {
    int count = form.signals();
    TubeSlice slice =
        new TubeSlice(
            new double[count],
            new double[count],
            new double[count],
            new double[count],
            new double[count],
            design.errorShapes().at(age));
    Margins margins = margins();
    double[] loads = preview.center().loads(step);
    double[] direct = sized().map(room -> direct(room, age)).orElseGet(() -> new double[2 * count]);
    for (int s = 0; s < count; s++) {
      double scale = form.scale(s);
      slice.plan()[s] = form.toUser(s, form.row(s, path.state(step), path.input(step), loads));
      slice.roomBelow()[s] = scale * direct[2 * s];
      slice.roomAbove()[s] = scale * direct[2 * s + 1];
      slice.below()[s] = scale * margins.at(s, step, false);
      slice.above()[s] = scale * margins.at(s, step, true);
    }
    return slice;
  }

  /** What the moves of one step add to the rows at once. */
  private double[] direct(Room room, int age) {
    RoomResponses responses = design.responses();
    if (directLoads == null) {
      directLoads = responses.directLoads(room.sizes());
    }
    return directLoads[age];
  }

  private TubeSection outerBox(int subsystem, List<TubeSlice> both) {
    int[] signals =
        IntStream.concat(
                Arrays.stream(form.statesOf(subsystem)),
                Arrays.stream(form.inputsOf(subsystem)).map(j -> j + form.states()))
            .toArray();
    double[] room = new double[signals.length];
    double[] whole = new double[signals.length];
    for (TubeSlice slice : both) {
      for (int k = 0; k < signals.length; k++) {
        int s = signals[k];
        room[k] = Math.max(room[k], Math.max(slice.roomBelow()[s], slice.roomAbove()[s]));
        whole[k] =
            Math.max(Math.max(whole[k], room[k]), Math.max(slice.below()[s], slice.above()[s]));
      }
    }
    return new TubeSection(Matrix.diagonal(room), Matrix.diagonal(Vectors.sum(whole, -1, room)));
  }
}
