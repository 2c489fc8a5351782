package org.tubeworks.ui.editor.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tubeworks.model.State;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;

class SetsTest {
  private final Study study = Samples.full();
  private final Subsystem second = study.getSubsystems().get(1);

  @Test
  void rangesBecomeABoxAndComeBackExactly() {
    State state = second.getStates().get(0);
    Sets.add(second, Literals.SUBSYSTEM__STATE_SET);
    assertEquals("-2.4", second.getStateSet().getCenter());
    assertEquals("10", second.getStateSet().getGenerators());
    assertNull(state.getMin());
    Sets.remove(second, Literals.SUBSYSTEM__STATE_SET);
    assertEquals(List.of("-12.4", "7.6"), List.of(state.getMin(), state.getMax()));
  }

  @Test
  void aOneSidedLimitIsKept() {
    Sets.add(second, Literals.SUBSYSTEM__INPUT_SET);
    assertEquals(5, Sets.read(second.getInputSet()).orElseThrow().support(new double[] {1}));
  }

  @Test
  void aTerminalSetStartsInsideTheStateSet() {
    Subsystem first = study.getSubsystems().get(0);
    first.setTerminalSet(null);
    Sets.add(first, Literals.SUBSYSTEM__TERMINAL_SET);
    assertEquals(first.getStateSet().getCenter(), first.getTerminalSet().getCenter());
    assertEquals(first.getStateSet().getGenerators(), first.getTerminalSet().getGenerators());
  }
}
