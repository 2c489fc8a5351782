package org.tubeworks.control.runtime.fast;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.TubeSlice;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Room;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/** The tube of one slow interval in the user's units, for plots and for the audit. */
final class TubeView {
  private final Design design;
  private final Form form;
  private final Trajectory stretch;
  private final double[][] margins;
  private final Room room;
  private final Preview.Future center;
  private final TubeSlice[] slices;

  TubeView(Design design, Moment now, Preview.Future center) {
    this.design = design;
    this.center = center;
    form = design.form();
    stretch = now.stretch;
    margins = now.margins;
    room = now.room();
    slices = new TubeSlice[design.interval() + 1];
  }

  TubeSlice slice(int step) {
    int age = step - stretch.firstStep();
    slices[age] = slices[age] == null ? cut(step, age) : slices[age];
    return slices[age];
  }

  /** Per subsystem, a box around the plan that holds the tube at a step and the next. */
  List<TubeSection> sections(int step) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return form.plant().subsystems().size();
      }

      @Override
      public TubeSection get(int subsystem) {
        return outerBox(subsystem, List.of(slice(step), slice(step + 1)));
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
            design.errorShapes().isEmpty() ? List.of() : design.errorShapes().get(age));
    double[] loads = center.loads(step);
    double[] state = stretch.at(step);
    double[] input = stretch.input(step);
    for (int s = 0; s < count; s++) {
      double scale = form.scale(s);
      slice.plan()[s] = form.toUser(s, form.row(s, state, input, loads));
      slice.below()[s] = scale * margins[age][2 * s];
      slice.above()[s] = scale * margins[age][2 * s + 1];
      if (room != null) {
        slice.roomBelow()[s] = scale * room.direct()[age][2 * s];
        slice.roomAbove()[s] = scale * room.direct()[age][2 * s + 1];
        slice.below()[s] += scale * room.loads()[age][2 * s];
        slice.above()[s] += scale * room.loads()[age][2 * s + 1];
      }
    }
    return slice;
  }

  private TubeSection outerBox(int subsystem, List<TubeSlice> both) {
    int[] signals =
        IntStream.concat(
                Arrays.stream(form.statesOf(subsystem)),
                Arrays.stream(form.inputsOf(subsystem)).map(j -> j + form.states()))
            .toArray();
    double[] own = new double[signals.length];
    double[] whole = new double[signals.length];
    for (TubeSlice slice : both) {
      for (int k = 0; k < signals.length; k++) {
        int s = signals[k];
        own[k] = Math.max(own[k], Math.max(slice.roomBelow()[s], slice.roomAbove()[s]));
        whole[k] =
            Math.max(Math.max(whole[k], own[k]), Math.max(slice.below()[s], slice.above()[s]));
      }
    }
    return new TubeSection(Matrix.diagonal(own), Matrix.diagonal(Vectors.sum(whole, -1, own)));
  }
}
