package org.tubeworks.control.hierarchical.response;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.control.design.Shapes;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * The directions of every subsystem's room: the axes, unless the study or its encoding gives
 * others.
 */
final class RoomAxes {
  private final List<Matrix> states = new ArrayList<>();
  private final List<Matrix> inputs = new ArrayList<>();
  private final int[] starts;
  private final BitSet shapedParts = new BitSet();

  RoomAxes(Setup setup, SparseMatrix localGain) throws ControlException {
    ControlTask task = setup.task();
    Form form = setup.form();
    List<Subsystem> stated = task.plant().subsystems();
    starts = new int[stated.size() + 1];
    List<Subsystem> scaled = null;
    for (int i = 0; i < stated.size(); i++) {
      Subsystem part = stated.get(i);
      int count = part.inputs().size();
      Matrix onStates = Matrix.identity(part.states().size());
      Matrix onInputs = Matrix.identity(count);
      OptionalInt depth =
          part.templateDepth().isPresent() ? part.templateDepth() : task.settings().templateDepth();
      boolean shaped =
          depth.isPresent() || !task.settings().encoding().equals(Settings.DEFAULTS.encoding());
      if (shaped || part.stateTemplate().isPresent() || part.inputTemplate().isPresent()) {
        scaled = scaled == null ? Scaling.of(task.plant()).subsystems() : scaled;
        Matrix gain = localGain.pick(form.inputsOf(i), form.statesOf(i));
        TubeShape shape =
            Shapes.of(task, scaled.get(i), gain, depth.orElse(shaped ? Shapes.USUAL_DEPTH : 0));
        onStates = shape.stateDeviation();
        onInputs = shape.inputDeviation();
        shapedParts.set(i);
      }
      // Without an input there is nothing to choose.
      states.add(count == 0 ? Matrix.zeros(onStates.rows(), 0) : onStates);
      inputs.add(onInputs);
      starts[i + 1] = starts[i] + states.get(i).columns() + onInputs.columns();
    }
  }

  boolean areAxes(int subsystem) {
    return !shapedParts.get(subsystem);
  }

  int subsystems() {
    return states.size();
  }

  /** The directions of all subsystems: for each, those of its states and then of its inputs. */
  int count() {
    return starts[subsystems()];
  }

  int first(int subsystem) {
    return starts[subsystem];
  }

  int firstInput(int subsystem) {
    return starts[subsystem] + states.get(subsystem).columns();
  }

  Matrix states(int subsystem) {
    return states.get(subsystem);
  }

  Matrix inputs(int subsystem) {
    return inputs.get(subsystem);
  }
}
