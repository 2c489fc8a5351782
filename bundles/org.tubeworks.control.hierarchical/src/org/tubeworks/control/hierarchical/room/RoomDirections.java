package org.tubeworks.control.hierarchical.room;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.control.design.Shapes;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;

/** Finds the directions of the room. */
public final class RoomDirections {
  private RoomDirections() {}

  /** The axes, unless the study or its encoding gives others. */
  public static RoomAxes of(ControlTask task, Form form, SparseMatrix localGain)
      throws ControlException {
    List<Subsystem> stated = task.plant().subsystems();
    List<Matrix> states = new ArrayList<>();
    List<Matrix> inputs = new ArrayList<>();
    int[] starts = new int[stated.size() + 1];
    boolean[] areAxes = new boolean[stated.size()];
    List<Subsystem> scaled = null;
    for (int i = 0; i < stated.size(); i++) {
      Subsystem part = stated.get(i);
      Matrix onStates = Matrix.identity(part.states().size());
      Matrix onInputs = Matrix.identity(part.inputs().size());
      OptionalInt depth =
          part.templateDepth().isPresent() ? part.templateDepth() : task.settings().templateDepth();
      boolean shaped =
          depth.isPresent() || !task.settings().encoding().equals(Settings.DEFAULTS.encoding());
      areAxes[i] = !shaped && part.stateTemplate().isEmpty() && part.inputTemplate().isEmpty();
      if (!areAxes[i]) {
        scaled = scaled == null ? Scaling.of(task.plant()).subsystems() : scaled;
        Matrix gain = localGain.pick(form.inputsOf(i), form.statesOf(i));
        TubeShape shape =
            Shapes.of(task, scaled.get(i), gain, depth.orElse(shaped ? Shapes.USUAL_DEPTH : 0));
        onStates = shape.stateDeviation();
        onInputs = shape.inputDeviation();
      }
      // Without an input there is nothing to choose.
      states.add(part.inputs().isEmpty() ? Matrix.zeros(onStates.rows(), 0) : onStates);
      inputs.add(onInputs);
      starts[i + 1] = starts[i] + states.get(i).columns() + onInputs.columns();
    }
    return new RoomAxes(List.copyOf(states), List.copyOf(inputs), starts, areAxes);
  }
}
